"""Which quantities, tables and fields a rule can reach, whatever the design."""

from collections.abc import Iterable

from checker.expressions.tree import Call, Each, Loop, Name, Node, Path, children
from checker.rulebook.definitions import Quantity, Requirement, Rule, Rulebook, Table
from checker.rulebook.names import RuleNames, names_within


def definitions_behind(rule: Rule, book: Rulebook) -> list[Quantity | Table]:
    """The definitions that a rule depends on. Each comes after the first definition that uses it."""
    reach = _Reach(book)
    reach.add_rule(rule, rule.requirements.values())
    return list(reach.definitions.values())


def fields_read(rules: Iterable[Rule], book: Rulebook, standard: str) -> frozenset[Path]:
    """The patterns of the fields that these rules, or any figure, can read under an edition."""
    reach = _Reach(book)
    for rule in rules:
        if requirement := book.requirement(rule, standard):
            reach.add_rule(rule, [requirement])
    for pattern, quantity in book.quantities.items():
        if quantity.figure and book.under(standard, quantity.figure.citations):
            reach.add_quantity(pattern)
            reach.add_formulas(quantity.figure.formulas, reach.names_within(pattern))
    return frozenset(reach.fields)


def fields_behind(formulas: Iterable[tuple[Path, Node]], book: Rulebook) -> set[Path]:
    """The fields that a design's own formulas can read. Each formula comes with the pattern of its field."""
    reach = _Reach(book)
    for pattern, formula in formulas:
        reach.add_formulas([formula], reach.names_within(pattern))
    return reach.fields


class _Reach:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.definitions: dict[Path | str, Quantity | Table] = {}
        self.fields: set[Path] = set()

    def names_within(self, pattern: Path) -> RuleNames:
        return names_within(pattern, self.book, self.book.types.__getitem__)

    def add_rule(self, rule: Rule, requirements: Iterable[Requirement]) -> None:
        names = self.names_within(())
        for loop in filter(None, (rule.for_each, rule.worst_of)):
            names = self._enter(loop, names)
        self.add_formulas([formula for stated in requirements for formula in (stated.require, stated.when)], names)
        self.add_formulas([validity.condition for validity in rule.valid], names)
        self.add_formulas([rule.covered_by and rule.covered_by.when], names)

    def add_quantity(self, pattern: Path) -> None:
        if pattern not in self.definitions:
            quantity = self.definitions[pattern] = self.book.quantities[pattern]
            conditions = (validity.condition for validity in quantity.valid)
            self.add_formulas([quantity.formula, *conditions], self.names_within(pattern))

    def add_formulas(self, formulas: Iterable[Node | None], names: RuleNames) -> None:
        for node in filter(None, formulas):
            if isinstance(node, Each):
                self.add_formulas([node.element], self._enter(node.loop, names))
                continue
            if isinstance(node, Call) and node.function in self.book.tables:
                self.definitions[node.function] = self.book.tables[node.function]
            if isinstance(node, Name) and str(node) not in ("pi", "standard"):
                for pattern in names.patterns(node):
                    if pattern in self.book.schema:
                        self.fields.add(pattern)
                    if pattern in self.book.quantities:
                        self.add_quantity(pattern)
            self.add_formulas(children(node), names)

    def _enter(self, loop: Loop, names: RuleNames) -> RuleNames:
        inner = names.with_variable_of(loop)
        self.add_formulas([loop.condition], inner)
        return inner
