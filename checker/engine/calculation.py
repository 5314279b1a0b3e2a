"""The values of one design under one edition. Each quantity is worked out once, and remembers what it rests on."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from checker.engine.program import CompiledQuantity, CompiledRule, Meaning, Validities, missing, program_of
from checker.engine.statuses import status_if
from checker.engine.tables import look_up
from checker.engine.trace import Fact, TraceWriter, Worksheet
from checker.errors import DesignError
from checker.expressions.compiler import taken_branch
from checker.expressions.plain import ON_PLAIN_VALUES
from checker.expressions.tree import Each, Name, Node, Path
from checker.expressions.unknown import Unknown, Value
from checker.language import Sentence, say
from checker.model.design import Design
from checker.model.fields.schema import ANY_NAME
from checker.model.fields.sections import Absent
from checker.model.statements import has_passed
from checker.rulebook.definitions import Place, Quantity, Rulebook
from checker.rulebook.names import EDITION

NO_CASE = Unknown(out_of_range=(Sentence("the rule has no formula for a design like this one"),))
_OWN_FORMULA = Sentence("The design's own formula")
_SINGLE_VALUES = (float, bool, str, tuple)
_NONE = Absent.NONE


class Calculation:
    operations = ON_PLAIN_VALUES
    status_if = staticmethod(status_if)
    worse_status = staticmethod(max)
    anywhere: Any = staticmethod(bool)
    choose: Any = staticmethod(lambda condition, if_true, otherwise: if_true if condition else otherwise)

    def __init__(self, book: Rulebook, design: Design, standard: str, *, heed_validity: bool = True) -> None:
        self.book = book
        self.design = design
        self.standard = standard
        self.heed_validity = heed_validity
        self.program = program_of(book, self.operations)
        self.writer = TraceWriter(book, design, self.program)
        self.facts: dict[Path, Fact] = {EDITION: Fact(EDITION, standard)}  # those that no load case changes
        self._facts_by_case: dict[tuple[Path, ...], Fact] = {}
        self._members: dict[Path, list[Path] | Unknown] = {}
        self._open_formulas: list[Path] = []

    @cached_property
    def lenient(self) -> "Calculation":
        """The same, heedless of ranges of validity."""
        return Calculation(self.book, self.design, self.standard, heed_validity=False)

    @property
    def rules(self) -> dict[str, CompiledRule]:
        """By id, those that run under the edition."""
        return self.program.rules(self.standard)

    def states(self, path: Path) -> bool:
        return self.design.values.get(path, _NONE) is not _NONE

    def known_facts(self) -> set[Fact]:
        return {*self.facts.values(), *self._facts_by_case.values()}

    def without(self, stale: set[Fact]) -> "Calculation":
        """A calculation apart, which starts with all the other facts of this one."""
        other = Calculation(self.book, self.design, self.standard, heed_validity=self.heed_validity)
        other.facts = {path: fact for path, fact in self.facts.items() if fact not in stale}
        other._facts_by_case = {key: fact for key, fact in self._facts_by_case.items() if fact not in stale}
        other._members = self._members
        return other

    def pattern(self, path: Path) -> Path:
        return self.program.meaning(path).pattern

    def target(self, path: Path) -> Path:
        """Where a path leads through references. It stops at one that the design does not state."""
        meaning, schema = self.program.meaning(path), self.book.schema
        if meaning.field or meaning.quantity:
            return path
        for at in range(1, len(path)):
            if (field := schema.get(meaning.pattern[:at])) and field.refers_to:
                part = self.design.values.get(path[:at])
                return self.target((*part, *path[at:])) if isinstance(part, tuple) else path[:at]
        return path

    def names_in(self, path: Path) -> Sequence[str] | None:
        """The names of the parts in a collection, or None if the design does not say."""
        field = self.book.schema[self.pattern(path)]
        names = field.options or self.design.values.get(path, [] if field.optional else None)
        return names if isinstance(names, list | tuple) else None

    def members(self, name: Name, variables: dict[str, Path]) -> list[Path] | Unknown:
        """The parts or load cases that a loop goes through. A single section is its own one member."""
        collection = variables[name.path[0]] + name.path[1:] if name.path[0] in variables else name.path
        if (members := self._members.get(collection)) is None:
            path = self.target(collection)
            if self.book.schema[self.pattern(path)].kind == "section":
                members = [path]
            else:
                names = self.names_in(path)
                members = self.unstated(path) if names is None else [(*path, name) for name in names]
            self._members[collection] = members
        return members

    def paths_matching(self, pattern: Path) -> list[Path]:
        """A path for each part that the pattern stands for."""
        paths: list[Path] = [()]
        for key in pattern:
            paths = [
                (*path, name) for path in paths for name in (self.names_in(path) or () if key == ANY_NAME else [key])
            ]
        return paths

    def unstated(self, path: Path) -> Unknown:
        values = self.design.values
        for length in range(1, len(path) + 1):
            if values.get(path[:length]) is _NONE:
                return Unknown(absent=frozenset({path[:length]}))
        return missing(path)

    def fact(self, path: Path, variables: dict[str, Path]) -> Fact:
        if fact := self.facts.get(path):
            return fact
        stated = self.design.values.get(path)
        if isinstance(stated, _SINGLE_VALUES):
            fact = self._by_formula(path) if path in self.design.formulas else Fact(path, stated)
        elif quantity := (meaning := self.program.meaning(path)).quantity:
            own, key = meaning.owners, None
            if quantity.load_cases:
                cases = [*map(variables.__getitem__, quantity.load_cases)]
                if fact := self._facts_by_case.get(key := (path, *cases)):
                    return fact
                own = {**own, **dict(zip(quantity.load_cases, cases))}  # noqa: B905
            compiled = self.program.quantity(meaning.pattern, path[1] if quantity.by_case else "")
            fact = self._derived(path, compiled, meaning, own)
            if key:
                self._facts_by_case[key] = fact
                return fact
        elif meaning.field:
            fact = Fact(path, path if meaning.field.kind == "section" else self.unstated(path))
        else:
            return self.fact(self.target(path), variables)
        self.facts[path] = fact
        return fact

    def _by_formula(self, path: Path) -> Fact:
        if path in self._open_formulas:
            circle = " -> ".join(map(".".join, [*self._open_formulas[self._open_formulas.index(path) :], path]))
            cure = say("Give one of them as a number.")
            raise DesignError(
                self.design.document.problem(
                    path, say("these formulas depend on each other in a circle: {circle}", circle=circle), cure
                )
            )
        self._open_formulas.append(path)
        meaning = self.program.meaning(path)
        quantity = Quantity("", _OWN_FORMULA, self.design.formulas[path], "", "", (), False, Place("", None))
        compiled = CompiledQuantity(quantity, self.program.compiled(quantity.formula), None)
        fact = self._derived(path, compiled, meaning, meaning.owners)
        self._open_formulas.pop()
        return fact

    def _derived(self, path: Path, compiled: CompiledQuantity, meaning: Meaning, variables: dict[str, Path]) -> Fact:
        quantity, formula, valid = compiled
        uncovered = self.unstated(path) if meaning.field and path not in self.design.values else NO_CASE
        scope = Scope(self, variables, [], uncovered)
        if formula.is_choice:
            formula = taken_branch(formula, scope)
        # No default stands in for a field of a part that is not there.
        value = uncovered if uncovered.absent else formula.value(scope)
        return Fact(path, scope.where_valid(valid, value) if valid else value, quantity, formula.tree, scope.sheet)


class Scope:
    """A calculation as one formula sees it, with its variables set to parts and load cases."""

    __slots__ = ("calculation", "facts", "sheet", "uncovered", "variables")

    def __init__(
        self, calculation: Calculation, variables: dict[str, Path], sheet: Worksheet, uncovered: Unknown = NO_CASE
    ) -> None:
        self.calculation = calculation
        self.facts = calculation.facts
        self.variables = variables
        self.sheet = sheet
        self.uncovered = uncovered

    def path_of(self, name: Name) -> Path:
        """Before any reference is followed."""
        root = self.variables.get(name.path[0])
        return name.path if root is None else root + name.path[1:]

    def evaluate(self, formula: Node) -> Any:
        """For a formula that is no part of the rulebook, and is used once."""
        return self.calculation.program.compiled(formula).value(self)

    def given(self, name: Name) -> bool:
        path, variables, values = name.path, self.variables, self.calculation.design.values
        if path[0] in variables:
            path = variables[path[0]] + path[1:]
        if (stated := values.get(path)) is None:
            stated = values.get(self.calculation.target(path), _NONE)
        return stated is not _NONE

    def fitted(self, name: Name) -> bool | Unknown:
        if self.given(name):
            return True
        unknown = self.calculation.unstated(self.calculation.target(self.path_of(name)))
        return False if unknown.absent else unknown

    def in_date(self, name: Name) -> bool:
        day = self.calculation.design.values.get(self.calculation.target(self.path_of(name)))
        return day is None or not has_passed(str(day))

    def look_up(self, table: str, key: float) -> float | Unknown:
        return look_up(self.calculation.book.tables[table], key)

    def members(self, variable: str, collection: Name) -> "list[Scope] | Unknown":
        calculation = self.calculation
        if isinstance(paths := calculation.members(collection, self.variables), Unknown):
            return paths
        return [Scope(calculation, {**self.variables, variable: path}, self.sheet, self.uncovered) for path in paths]

    def note_list(self, node: Each, values: list[Value]) -> None:
        self.sheet += node, Fact((), values)

    def where_valid(self, valid: Validities, value: Any) -> Any:
        """The value, or why it may not be used here."""
        outcomes, is_valid = [], True
        for condition in valid.conditions:
            outcomes.append(holds := condition(self))
            is_valid = is_valid and holds is True
        if is_valid or not self.calculation.heed_validity:
            return value
        return self.calculation.operations.where_valid(outcomes, valid.reasons, value)
