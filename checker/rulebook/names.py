"""What the names in a formula mean at load time: fields of the model, quantities, parts and load cases."""

from collections.abc import Callable
from typing import Self

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.expressions.tree import Loop, Name, Path
from checker.expressions.types import Choice, Part, Truth, Type, in_unit
from checker.language import say
from checker.model.fields.schema import ANY_NAME, Schema, names_under, pattern_of
from checker.model.fields.values import Field
from checker.rulebook.definitions import Rulebook

EDITION = ("standard",)


def item_patterns(schema: Schema) -> dict[str, Path]:
    """`rail` -> `rails.*`: the word by which a quantity says that it belongs to each such part."""
    return {field.item: (*pattern, ANY_NAME) for pattern, field in schema.items() if field.item}


def pattern_of_name(name: str, items: dict[str, Path]) -> Path:
    first, *rest = name.split(".")
    return (*items.get(first, (first,)), *rest)


def as_written(pattern: Path, book: Rulebook) -> Path:
    """`rails.*.mass` is written `rail.mass`."""
    at = max((at for at, word in enumerate(pattern) if word == ANY_NAME), default=None)
    return pattern if at is None else (book.schema[pattern[:at]].item, *pattern[at + 1 :])


def owners(path: Path, pattern: Path, schema: Schema) -> dict[str, Path]:
    """The parts that a path lies in, each under its item word."""
    return {schema[pattern[:at]].item: path[: at + 1] for at, name in enumerate(pattern) if name == ANY_NAME}


def through_references(path: Path, schema: Schema) -> Path:
    """The pattern of a path, followed through every field that names another part."""
    pattern = pattern_of(path, schema)
    for at in range(1, len(pattern)):
        if (field := schema.get(pattern[:at])) and field.refers_to:
            return through_references((field.refers_to, ANY_NAME, *path[at:]), schema)
    return pattern


def field_type(field: Field, pattern: Path) -> Type:
    if field.kind == "number":
        return in_unit(field.unit)
    if field.kind == "flag":
        return Truth()
    if field.kind == "choice":
        return Choice(frozenset(field.options))
    if field.kind in ("section", "reference"):
        return Part((pattern,))
    cure = (
        say("Loop over it: {item} in {parts}.", item=field.item, parts=".".join(pattern))
        if field.item
        else say("Use a field that holds a value.")
    )
    raise UnreadableError(say("{name} has no value of its own", name=quoted(".".join(pattern))), cure)


class RuleNames:
    def __init__(
        self,
        book: Rulebook,
        quantity_type: Callable[[Path], Type],
        variables: dict[str, tuple[Path, ...]],
        unbound_cases: set[str] | None = None,
    ) -> None:
        self.book = book
        self.quantity_type = quantity_type
        self.variables = variables
        # Load case variables that the formula needs and nothing around it sets; whoever uses it must set them.
        self.unbound_cases = set() if unbound_cases is None else unbound_cases

    def patterns(self, name: Name) -> list[Path]:
        first, rest = name.path[0], name.path[1:]
        roots = self.variables.get(first)
        if roots is None and first in self.book.case_variables:
            self.unbound_cases.add(first)
            roots = (self.book.case_variables[first],)
        patterns = [through_references((*root, *rest), self.book.schema) for root in roots or [(first,)]]
        for pattern in patterns:
            if pattern not in self.book.schema and pattern not in self.book.quantities:
                raise UnreadableError(say("unknown name {name}", name=quoted(name)), self._nearest(pattern))
        return patterns

    def _nearest(self, pattern: Path) -> str:
        while pattern[:-1] and pattern[:-1] not in self.book.schema:
            pattern = pattern[:-1]
        section = pattern[:-1]
        known = names_under(section, self.book.schema) + [q[-1] for q in self.book.quantities if q[:-1] == section]
        fallback = say("It is neither a field of the design nor a quantity.")
        return offer_nearest(pattern[-1], known + ([] if section else list(self.variables)), fallback)

    def type_of(self, name: Name) -> Type:
        if name.path == EDITION:
            return Choice(frozenset(source for source, known in self.book.sources.items() if known.kinds))
        first, *others = map(self._type_at, self.patterns(name))
        if any(other != first for other in others):
            raise UnreadableError(
                say("{name} is not the same kind of value in each part", name=quoted(name)), say("Split the rule.")
            )
        return first

    def _type_at(self, pattern: Path) -> Type:
        if pattern not in self.book.quantities:
            return field_type(self.book.schema[pattern], pattern)
        found = self.quantity_type(pattern)
        self.unbound_cases.update(set(self.book.quantities[pattern].load_cases) - set(self.variables))
        return found

    def require_input(self, name: Name) -> None:
        if any(pattern not in self.book.schema for pattern in self.patterns(name)):
            raise UnreadableError(say("{name} is not a field of the design", name=quoted(name)), say("Name a field."))

    def inside(self, loop: Loop) -> Self:
        variable = loop.variable
        if (variable,) in self.book.schema or (variable,) in self.book.quantities or variable in ("pi", *EDITION):
            raise UnreadableError(
                say("{variable} already names something", variable=quoted(variable)),
                say("Call the variable something else."),
            )
        return self.with_variable_of(loop)

    def with_variable_of(self, loop: Loop) -> Self:
        """For a loop that was checked before, whose variable an added file may since have taken as a name."""
        variable, members = loop.variable, []
        for pattern in (pattern for name in loop.collections for pattern in self.patterns(name)):
            field = self.book.schema.get(pattern)
            if not field or field.kind not in ("section", "parts", "load_cases"):
                raise UnreadableError(
                    say("{name} holds no parts", name=quoted(".".join(pattern))), say("Loop over parts or load cases.")
                )
            if (field.kind == "load_cases" or variable in self.book.case_variables) and variable != field.item:
                raise UnreadableError(
                    say("{variable} cannot be used here", variable=quoted(variable)),
                    say("Call it {name}.", name=field.item or "part"),
                )
            members.append((*pattern, ANY_NAME) if field.item else pattern)
        variables = self.variables | {variable: tuple(members)}
        return type(self)(self.book, self.quantity_type, variables, self.unbound_cases)

    def table_units(self) -> dict[str, tuple[str, str]]:
        return {name: (table.takes, table.gives) for name, table in self.book.tables.items()}


def names_within(pattern: Path, book: Rulebook, quantity_type: Callable[[Path], Type]) -> RuleNames:
    """The names that a formula at `pattern` can use: inside `rails.*`, `rail` is the rail in hand."""
    parts = owners(pattern, pattern, book.schema)
    return RuleNames(book, quantity_type, {item: (owner,) for item, owner in parts.items()})
