"""A copy of a user's rule file in which the names that clash with later names of ours have their suffix."""

from contextlib import suppress
from copy import copy
from typing import TypeVar

from checker.errors import UnreadableError
from checker.expressions.parser import parse
from checker.expressions.printer import to_text
from checker.expressions.tree import Call, Loop, Node
from checker.rulebook.definitions import Example, Place, Quantity, Reported, Rule, Validity
from checker.rulebook.renaming import Renamer, Variables
from checker.rulebook.rule_file import RuleFile

Entry = TypeVar("Entry")


def renamed_file(file: RuleFile, renamer: Renamer, source_ids: dict[str, str]) -> RuleFile:
    """The file itself stays as it is, because other kinds of machine have other clashes."""
    rewriter, user = _Rewriter(file, renamer, source_ids), renamer.user
    renamed = copy(file)
    renamed.origins = rewriter.origins
    renamed.symbols = [(rewriter.name(name), symbol, place) for name, symbol, place in file.symbols]
    renamed.quantities = [rewriter.quantity(quantity) for quantity in file.quantities]
    renamed.tables = [table._replace(name=user.tables.get(table.name, table.name)) for table in file.tables]
    renamed.load_cases = [
        (user.load_cases[name], field._replace(item=user.load_cases[field.item]), titles, place)
        for name, field, titles, place in file.load_cases
    ]
    renamed.rules = [rewriter.rule(rule) for rule in file.rules]
    renamed.gaps = [gap._replace(citations=rewriter.by_source(gap.citations)) for gap in file.gaps]
    renamed.changeable = [
        (name, own._replace(limits=tuple((key, rewriter.formula(limit, {})) for key, limit in own.limits)), place)
        for name, own, place in file.changeable
    ]
    renamed.examples = [rewriter.example(example) for example in file.examples]
    return renamed


class _Rewriter:
    def __init__(self, file: RuleFile, renamer: Renamer, source_ids: dict[str, str]) -> None:
        self.file = file
        self.renamer = renamer
        self.source_ids = source_ids
        self.origins = dict(file.origins)
        self.parts_in_hand: dict[str, Variables] = {}  # by rule: the variable of its for_each, which examples use

    def name(self, name: str, variables: Variables | None = None) -> str:
        return ".".join(self.renamer.path(tuple(name.split(".")), variables or {}))

    def by_source(self, entries: dict[str, Entry]) -> dict[str, Entry]:
        return {self.source_ids.get(source, source): entry for source, entry in entries.items()}

    def formula(self, written: Node, variables: Variables) -> Node:
        origin = self.file.origins[id(written)]
        formula = self.renamer.formula(written, variables, self.file.place(*origin))
        self.origins[id(formula)] = origin
        return formula

    def loop(self, written: Loop | None, variables: Variables) -> tuple[Loop | None, Variables]:
        if written is None:
            return None, variables
        origin = self.file.origins[id(written)]
        loop, inside = self.renamer.loop(written, variables, self.file.place(*origin))
        self.origins[id(loop)] = origin
        return loop, inside

    def validities(self, valid: tuple[Validity, ...], variables: Variables) -> tuple[Validity, ...]:
        return tuple(each._replace(condition=self.formula(each.condition, variables)) for each in valid)

    def quantity(self, quantity: Quantity) -> Quantity:
        formula, figure, by_case = self.formula(quantity.formula, {}), quantity.figure, quantity.by_case
        if figure:
            listing = figure.listing and figure.listing._replace(load_case=self.formula(figure.listing.load_case, {}))
            figure = Reported(self.by_source(figure.citations), figure.when and self.formula(figure.when, {}), listing)
        if by_case and isinstance(formula, Call):
            by_case = dict(zip(by_case, formula.arguments[1::2], strict=True))
        valid = self.validities(quantity.valid, {})
        name = self.name(quantity.name) if quantity.title else quantity.name
        return quantity._replace(name=name, formula=formula, valid=valid, figure=figure, by_case=by_case)

    def rule(self, rule: Rule) -> Rule:
        for_each, outer = self.loop(rule.for_each, {})
        worst_of, inner = self.loop(rule.worst_of, outer)
        self.parts_in_hand[rule.id] = outer
        requirements = {
            source: stated._replace(
                when=stated.when and self.formula(stated.when, outer), require=self.formula(stated.require, inner)
            )
            for source, stated in self.by_source(rule.requirements).items()
        }
        subject = (*(self.renamer.user.load_cases.get(word, word) for word in rule.subject[:1]), *rule.subject[1:])
        valid = self.validities(rule.valid, inner)
        if (cover := rule.covered_by) and cover.when:
            rule = rule._replace(covered_by=cover._replace(when=self.formula(cover.when, inner)))
        return rule._replace(
            requirements=requirements, subject=subject, for_each=for_each, worst_of=worst_of, valid=valid
        )

    def example(self, example: Example) -> Example:
        variables = self.parts_in_hand.get(example.rule, {})
        given = {self.name(name, variables): value for name, value in example.given.items()}
        values = {
            text if example.rule and text in ("value", "limit") else self.text(text, variables, example.place): value
            for text, value in example.values.items()
        }
        return example._replace(given=given, values=values)

    def text(self, text: str, variables: Variables, place: Place) -> str:
        with suppress(UnreadableError):  # running the example reports it
            if (formula := self.renamer.formula(written := parse(text), variables, place)) != written:
                return to_text(formula)
        return text
