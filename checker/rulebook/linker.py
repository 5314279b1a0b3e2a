"""Join the rule files of one kind of machine, and check every formula against the model and against each other."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from copy import copy
from dataclasses import replace

from checker.errors import Problem, RuleError, UnreadableError, offer_nearest, quoted
from checker.expressions.dimension_check import check_loop, expect, type_of
from checker.expressions.functions import RESERVED
from checker.expressions.tree import Loop, Name, Node, Path, walk
from checker.expressions.types import Choice, ListOf, Numeric, Part, Truth, Type, in_unit
from checker.expressions.unknown import Words
from checker.language import say
from checker.model.fields.schema import ANY_NAME, names_under, schema_of
from checker.model.fields.values import Field
from checker.model.machine import model_of
from checker.rulebook.certificates import certificate_faults
from checker.rulebook.definitions import Changeable, Place, Programs, Quantity, Rule, Rulebook, Source
from checker.rulebook.dependencies import fields_read
from checker.rulebook.listings import check_listing
from checker.rulebook.names import EDITION, RuleNames, field_type, item_patterns, names_within, pattern_of_name
from checker.rulebook.rule_file import RuleFile


class _ReportedError(Exception):
    """A fault that is already on the list. What depends on the faulty formula is not reported again."""


def link(kind: str, files: list[RuleFile], sources: dict[str, Source]) -> Rulebook:
    own_rules = {rule.id: rule.place for file in files for rule in file.rules}
    empty = Rulebook(
        kind, sources, schema_of(model_of(kind)), {}, {}, {}, {}, {}, {}, {}, [], own_rules, {}, {}, Programs()
    )
    return link_onto(empty, [file for file in files if file.is_for(kind)], sources)


def link_onto(base: Rulebook, files: list[RuleFile], sources: dict[str, Source]) -> Rulebook:
    """A copy of the book with these files added. What it held is not checked again."""
    linker = _Linker(Rulebook._make(map(copy, base))._replace(sources=sources), files)
    linker.gather()
    linker.check()
    if linker.problems:
        raise RuleError(dict.fromkeys(linker.problems))
    book = linker.book
    added = [rule for rule in book.rules.values() if rule.id not in base.rules]
    for standard in book.standards or [""]:
        book.fields_read[standard] = fields_read(added, book, standard).union(base.fields_read.get(standard, ()))
    return book


def add_load_cases(book: Rulebook, name: str, field: Field, titles: dict[str, Words]) -> None:
    book.schema.update({(name,): field, (name, ANY_NAME): Field("section", name)})
    book.case_variables[field.item] = (name, ANY_NAME)
    book.case_titles.update({(name, case): title for case, title in titles.items()})


class _Linker:
    def __init__(self, book: Rulebook, files: list[RuleFile]) -> None:
        self.files = files
        self.book = book
        self.problems: list[Problem] = []
        self.visited: set[Path] = set(book.quantities)
        self.checked_rules = set(book.rules)
        self.in_progress: list[Path] = []

    def refuse(self, place: Place, name: str, message: str, cure: str) -> None:
        self.problems.append(Problem(message, cure, place.file, place.line, name))

    def is_new(self, name: str, place: Place, earlier: Place | str | None) -> bool:
        if earlier:
            self.refuse(place, name, say("already defined ({earlier})", earlier=earlier), say("Choose another name."))
        return not earlier

    def gather(self) -> None:
        book = self.book
        for name, field, titles, place in (entry for file in self.files for entry in file.load_cases):
            taken = {pattern[0] for pattern in book.schema} | set(item_patterns(book.schema))
            if self.is_new(name, place, say("a field or load case") if {name, field.item} & taken else None):
                add_load_cases(book, name, field, titles)
        items = item_patterns(book.schema)
        for file in self.files:
            book.gaps.extend(file.gaps)
            for sort, heading in file.load_headings:
                known = book.load_headings.get((sort, heading.name))
                if self.is_new(heading.name, heading.place, known.place if known else None):
                    book.load_headings[sort, heading.name] = heading
            for quantity in file.quantities:
                self.add_quantity(pattern_of_name(quantity.name, items), quantity)
            for table in file.tables:
                earlier = book.tables[table.name].place if table.name in book.tables else None
                if self.is_new(table.name, table.place, say("a function") if table.name in RESERVED else earlier):
                    book.tables[table.name] = table
            for rule in file.rules:
                if self.is_new(rule.id, rule.place, book.rules[rule.id].place if rule.id in book.rules else None):
                    book.rules[rule.id] = self.with_groups_listed(rule, file)
        for name, symbol, place in (entry for file in self.files for entry in file.symbols):
            pattern = pattern_of_name(name, items)
            if pattern not in book.schema and pattern not in book.quantities and not self.problems:
                self.refuse(place, name, say("unknown field"), self.nearest_field(pattern))
            book.symbols[pattern] = symbol

    def with_groups_listed(self, rule: Rule, file: RuleFile) -> Rule:
        """A loop over a group, such as `governors`, goes through the sections that this kind has in it."""
        groups = model_of(self.book.kind).groups
        if not rule.for_each or groups.keys().isdisjoint(map(str, rule.for_each.collections)):
            return rule
        paths = (path for name in rule.for_each.collections for path in groups.get(str(name), str(name)).split())
        loop = replace(rule.for_each, collections=tuple(Name(tuple(path.split("."))) for path in paths))
        file.origins[id(loop)] = file.origins[id(rule.for_each)]
        return rule._replace(for_each=loop)

    def nearest_field(self, pattern: Path) -> str:
        return offer_nearest(pattern[-1], names_under(pattern[:-1], self.book.schema), say("Check the path."))

    def add_quantity(self, pattern: Path, quantity: Quantity) -> None:
        book = self.book
        section = book.schema.get(pattern[:-1])
        earlier = book.quantities[pattern].place if pattern in book.quantities else None
        if pattern[:-1] and (not section or section.kind != "section"):
            self.refuse(
                quantity.place, quantity.name, say("the name is in no section of the design"), say("Check the path.")
            )
        elif not quantity.title and pattern not in book.schema:
            self.refuse(quantity.place, quantity.name, say("unknown field"), self.nearest_field(pattern))
        elif self.is_new(quantity.name, quantity.place, say("built in") if pattern in (EDITION, ("pi",)) else earlier):
            book.quantities[pattern] = quantity

    def check(self) -> None:
        for pattern in list(self.book.quantities):
            with suppress(_ReportedError):
                self.quantity_type(pattern)
        for rule in [rule for rule in self.book.rules.values() if rule.id not in self.checked_rules]:
            with suppress(_ReportedError):
                self.book.rules[rule.id] = self.checked_rule(rule)
        for name, changeable, place in (entry for file in self.files for entry in file.changeable):
            with suppress(_ReportedError):
                self.add_changeable(name, changeable, place)

    def add_changeable(self, name: str, changeable: Changeable, place: Place) -> None:
        pattern = pattern_of_name(name, item_patterns(self.book.schema))
        properties = [(*pattern, own) for own in (*changeable.keeping, *changeable.carrying, *changeable.by)]
        neighbours = [(*pattern[:-1], *other.split(".")) for other in changeable.unless]
        for path in (pattern, *properties, *neighbours):
            if path not in self.book.schema:
                return self.refuse(place, name, say("unknown field"), self.nearest_field(path))
        for _, limit in changeable.limits:
            with self.checking(limit):
                expect(
                    limit, in_unit(self.book.schema[pattern].unit), names_within(pattern, self.book, self.quantity_type)
                )
        self.book.changeable[pattern] = changeable
        return None

    @contextmanager
    def checking(self, written: Node | Loop) -> Iterator[None]:
        try:
            yield
        except UnreadableError as fault:
            file = next(file for file in self.files if id(written) in file.origins)
            self.problems.append(file.document.problem(file.origins[id(written)], fault.message, fault.cure))
            raise _ReportedError from None

    def quantity_type(self, pattern: Path) -> Type:
        if pattern in self.in_progress:
            circle = [*self.in_progress[self.in_progress.index(pattern) :], pattern]
            names = " -> ".join(self.book.quantities[link].name for link in circle)
            raise UnreadableError(
                say("quantities are defined in a circle: {names}", names=names), say("Base one of them on inputs.")
            )
        if pattern not in self.visited:
            self.visited.add(pattern)
            self.in_progress.append(pattern)
            try:
                self.book.types[pattern] = self.checked_quantity(pattern)
            finally:
                self.in_progress.pop()
        if pattern not in self.book.types:
            raise _ReportedError
        return self.book.types[pattern]

    def checked_quantity(self, pattern: Path) -> Type:
        book = self.book
        quantity, field = book.quantities[pattern], book.schema.get(pattern)
        names = names_within(pattern, book, self.quantity_type)
        self.check_conditions([validity.condition for validity in quantity.valid], names)
        unit = quantity.unit or (field.unit if field else "")
        with self.checking(quantity.formula):
            found = type_of(quantity.formula, names)
            declared = field_type(field, pattern) if field else in_unit(unit) if isinstance(found, Numeric) else found
            if isinstance(found, ListOf | Part) or found != declared or (unit and found != in_unit(unit)):
                raise UnreadableError(
                    say("the formula gives {found}, not {declared}", found=found, declared=declared),
                    say("Check it, and the stated unit."),
                )
            if isinstance(found, Choice) and isinstance(declared, Choice) and found.options - declared.options:
                odd = min(found.options - declared.options)
                raise UnreadableError(
                    say("{text} is not a known choice", text=quoted(odd)), offer_nearest(odd, declared.options)
                )
            if quantity.figure:
                _require_cases_bound(names)
        if quantity.figure and quantity.figure.when:
            self.check_conditions([quantity.figure.when], names, closed=True)
        if quantity.figure and (listing := quantity.figure.listing):
            with self.checking(listing.load_case):
                check_listing(listing, type_of(listing.load_case, names), book)
                _require_cases_bound(names)
        book.quantities[pattern] = quantity._replace(unit=unit, load_cases=tuple(sorted(names.unbound_cases)))
        return in_unit(unit) if isinstance(declared, Numeric) else declared

    def check_conditions(self, conditions: list[Node], names: RuleNames, *, closed: bool = False) -> None:
        for condition in conditions:
            with self.checking(condition):
                expect(condition, Truth(), names)
                if closed:
                    _require_cases_bound(names)

    def checked_rule(self, rule: Rule) -> Rule:
        names = RuleNames(self.book, self.quantity_type, {})
        requirements = rule.requirements.values()
        names = self.inside(rule.for_each, names, parts_only=True)
        self.check_conditions([stated.when for stated in requirements if stated.when], names, closed=True)
        names = self.inside(rule.worst_of, names)
        conditions = [validity.condition for validity in rule.valid] + [stated.require for stated in requirements]
        conditions += [rule.covered_by.when] if rule.covered_by and rule.covered_by.when else []
        self.check_conditions(conditions, names, closed=True)
        for fault in certificate_faults(rule, self.book):
            self.refuse(rule.place, rule.id, *fault)
        if rule.subject and rule.subject[0] not in {pattern[0] for pattern in self.book.schema}:
            self.refuse(rule.place, rule.id, say("the subject is not in the design"), say("Name a section or a field."))
        return rule if rule.subject or rule.for_each else rule._replace(subject=self.subject_of(rule))

    def inside(self, loop: Loop | None, names: RuleNames, *, parts_only: bool = False) -> RuleNames:
        if loop is None:
            return names
        with self.checking(loop):
            check_loop(loop, names)
            inner = names.inside(loop)
            _require_cases_bound(inner)
            if parts_only and loop.variable in self.book.case_variables:
                raise UnreadableError(say("for_each is for parts"), say("Use worst_of for load cases."))
        return inner

    def subject_of(self, rule: Rule) -> Path:
        """The section of the first field that the requirement names."""
        first = next(iter(rule.requirements.values())).require
        for node in walk(first):
            if isinstance(node, Name) and node.path[:1] in self.book.schema:
                is_section = node.path in self.book.schema and self.book.schema[node.path].kind in ("section", "parts")
                return node.path if is_section else node.path[:-1] or node.path
        self.refuse(
            rule.place, rule.id, say("the rule has no subject"), say("Add subject: and the section that it is about.")
        )
        return ()


def _require_cases_bound(names: RuleNames) -> None:
    if names.unbound_cases:
        variable = min(names.unbound_cases)
        raise UnreadableError(
            say("this depends on the load case '{variable}'", variable=variable),
            say("Add worst_of: {variable} in ...", variable=variable),
        )
