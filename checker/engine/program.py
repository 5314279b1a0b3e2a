"""A rulebook made ready to run. Each formula is compiled when a design first needs it, and then serves all designs."""

from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from checker.expressions.compiler import Compiled, Compiler, Evaluator, Operations
from checker.expressions.tree import Loop, Name, Node, Path
from checker.expressions.unknown import Unknown, Words
from checker.model.fields.schema import pattern_of
from checker.model.fields.values import Field
from checker.rulebook.definitions import Citation, Listing, Quantity, Requirement, Rule, Rulebook, Validity
from checker.rulebook.names import owners

_MOST_PATHS = 20_000  # users name the parts, so a long-lived process meets new paths without end


class Meaning(NamedTuple):
    """What one path of a design stands for."""

    pattern: Path
    field: Field | None
    quantity: Quantity | None
    owners: dict[str, Path]  # the parts that it lies in, each under the word that formulas use for it


class Validities(NamedTuple):
    conditions: list[Evaluator]
    reasons: list[Words]


class CompiledQuantity(NamedTuple):
    quantity: Quantity
    formula: Compiled
    valid: Validities | None


class CompiledLoop(NamedTuple):
    variable: str
    collections: tuple[Name, ...]
    condition: Evaluator | None


class CompiledFigure(NamedTuple):
    pattern: Path
    citation: Citation
    when: Evaluator | None
    listing: Listing | None
    load_case: Evaluator | None


@lru_cache(_MOST_PATHS)
def missing(path: Path) -> Unknown:
    return Unknown(missing=frozenset({path}))


class Program(Compiler):
    def __init__(self, book: Rulebook, operations: Operations) -> None:
        super().__init__(operations)
        self.book = book
        self.meaning = lru_cache(_MOST_PATHS)(self._meaning)
        self._readers = lru_cache(_MOST_PATHS)(self._reader)
        self.quantity = lru_cache(None)(self._quantity)
        self.rules = lru_cache(None)(self._rules)
        self.figures = lru_cache(None)(self._figures)

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (self.book, self.operations)

    def reader(self, name: Name) -> Evaluator:
        return self._readers(name.path)

    def _reader(self, whole: Path) -> Evaluator:
        name, first, rest = Name(whole), whole[0], whole[1:]

        def read(scope: Any) -> Any:
            variables = scope.variables
            path = variables[first] + rest if first in variables else whole
            fact = scope.facts.get(path) or scope.calculation.fact(path, variables)
            sheet = scope.sheet
            sheet.append(name)
            sheet.append(fact)
            return fact.value

        return read

    def condition(self, node: Node | None) -> Evaluator | None:
        return self.compiled(node).value if node else None

    def loop(self, loop: Loop | None) -> CompiledLoop | None:
        return CompiledLoop(loop.variable, loop.collections, self.condition(loop.condition)) if loop else None

    def validities(self, valid: tuple[Validity, ...]) -> Validities | None:
        conditions = [self.compiled(validity.condition).value for validity in valid]
        return Validities(conditions, [validity.reason for validity in valid]) if valid else None

    def _meaning(self, path: Path) -> Meaning:
        schema = self.book.schema
        pattern = path if path in schema else pattern_of(path, schema)
        return Meaning(
            pattern,
            schema.get(pattern),
            self.book.quantities.get(pattern),
            {} if pattern == path else owners(path, pattern, schema),
        )

    def _quantity(self, pattern: Path, case: str) -> CompiledQuantity:
        """`case` names the load case if the quantity is a column of a table of load cases."""
        quantity = self.book.quantities[pattern]
        formula = quantity.by_case[case] if quantity.by_case else quantity.formula
        return CompiledQuantity(quantity, self.compiled(formula), self.validities(quantity.valid))

    def _rules(self, standard: str) -> "dict[str, CompiledRule]":
        """By id, those that run under the edition."""
        stated = ((rule, self.book.requirement(rule, standard)) for rule in self.book.rules.values())
        return {rule.id: CompiledRule(rule, requirement, standard, self) for rule, requirement in stated if requirement}

    def _figures(self, standard: str) -> list[CompiledFigure]:
        return [
            CompiledFigure(
                pattern,
                citation,
                self.condition(figure.when),
                figure.listing,
                self.condition(figure.listing.load_case) if figure.listing else None,
            )
            for pattern, quantity in self.book.quantities.items()
            if (figure := quantity.figure) and (citation := self.book.under(standard, figure.citations))
        ]


class RuleBody(NamedTuple):
    worst_of: CompiledLoop | None
    require: Compiled
    valid: Validities | None
    valid_if_waived: Validities | None


class CompiledRule:
    """A rule as one edition states it."""

    def __init__(self, rule: Rule, requirement: Requirement, standard: str, program: Program) -> None:
        self.rule = rule
        self.requirement = requirement
        self.standard = standard
        self.program = program
        self.for_each = program.loop(rule.for_each)
        # Where a rule is about parts that a design need not have, the sections that would list them.
        sections = {collection.path[:1] for collection in rule.for_each.collections} if rule.for_each else set()
        is_optional = all(
            section in program.book.schema and program.book.schema[section].optional for section in sections
        )
        self.optional_sections = frozenset(sections if is_optional else ())

    def __reduce__(self) -> tuple[Any, ...]:
        return CompiledRule, (self.rule, self.requirement, self.standard, self.program)

    @cached_property
    def when(self) -> Evaluator | None:
        return self.program.condition(self.requirement.when)

    @cached_property
    def body(self) -> RuleBody:
        """Compiled apart, as many rules have no subject in a design, or do not apply to it."""
        program, rule, requirement = self.program, self.rule, self.requirement
        valid, always = program.validities(rule.valid), tuple(each for each in rule.valid if not each.unless_waived)
        return RuleBody(
            program.loop(rule.worst_of),
            program.compiled(requirement.require),
            valid,
            valid if len(always) == len(rule.valid) else program.validities(always),
        )


def program_of(book: Rulebook, operations: Operations) -> Program:
    program: Program = book.programs.get(operations) or book.programs.setdefault(operations, Program(book, operations))
    return program
