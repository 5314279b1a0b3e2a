"""Prepare a check: read the design, and choose its editions and rules."""

import os
from collections.abc import Mapping
from typing import Any, NamedTuple

from checker.engine.faults import with_every_fault
from checker.engine.provenance import Originals, contents_of
from checker.engine.results import Selection
from checker.errors import DesignError, InputError, Problem, RuleError, offer_nearest, quoted
from checker.language import say
from checker.model.design import Design, draft_design
from checker.readers import Document, content_of, read_designs
from checker.readers.document import PartlyReadError
from checker.rulebook.cache import load_catalogs, load_rulebook
from checker.rulebook.catalogs import Catalogs
from checker.rulebook.definitions import NameNotice, Rule, Rulebook
from checker.rulebook.renaming import with_user_names
from checker.run.options import NO_OPTIONS, File, Options, names_of
from checker.units import Exact

Source = File | Mapping[str, Any] | Document


class Job(NamedTuple):
    """A design that has been read, with the rules chosen for it."""

    design: Design
    book: Rulebook
    catalogs: Catalogs
    editions: tuple[str, ...]
    rules: list[Rule]
    selection: Selection
    originals: Originals

    def changed(self, overrides: Mapping[str, Any]) -> "Job":
        """The job with values that a program calculated. A point in these values is always a decimal mark."""
        exact = {path: Exact(value) if isinstance(value, str) else value for path, value in overrides.items()}
        design = _design(self.design.document, exact, self.catalogs)
        if design.problems:
            raise DesignError(design.problems)
        return self._replace(design=with_user_names(design, self.book)[0])


def prepare(source: Source, options: Options = NO_OPTIONS) -> Job:
    catalogs = load_catalogs(options.catalogs)
    document = _document(source)
    design = _design(document, dict(options.overrides), catalogs)
    book = load_rulebook(design.kind, options.rules)
    design = _with_name_notices(*with_user_names(design, book), book, catalogs)
    with with_every_fault(design, book):
        editions = _editions(design, options.standards, book)
    selection = Selection(
        select=options.select or (),
        ignore=options.ignore,
        strict=options.strict,
        overrides=tuple(f"{path}={'' if value is None else value}" for path, value in options.overrides),
        rules=tuple(place.as_posix() for place in options.rules),
        catalogs=tuple(place.as_posix() for place in options.catalogs),
        config=options.settings_file,
    )
    chosen = select_rules(book.rules, selection, everything=options.select is None)
    if len(chosen) < len(book.rules):
        left_out = rules_in_force(book, editions) - {rule.id for rule in chosen}
        selection = selection._replace(left_out=tuple(sorted(left_out)))
    originals = Originals(document.original or document.data, contents_of(options.rules + options.catalogs))
    return Job(design, book, catalogs, editions, chosen, selection, originals)


def read_source(file: File) -> tuple[bytes, str]:
    """The content and the name of a design's file. Nothing else in a check opens it."""
    name = os.fspath(file)
    try:
        return content_of(file, name), name
    except InputError as unusable:
        raise DesignError(unusable.problems) from None


def designs_in(content: bytes, name: str) -> list[Document]:
    try:
        documents = read_designs(content, name)
    except PartlyReadError as faulty:
        documents = faulty.documents
    except InputError as unusable:
        raise DesignError(unusable.problems) from None
    return [document._replace(original=content, is_one_of_several=len(documents) > 1) for document in documents]


def select_rules(rules: dict[str, Rule], selection: Selection, *, everything: bool) -> list[Rule]:
    """The rules that are selected and not ignored. A selector that matches nothing is an error."""
    if everything and not selection.select and not selection.ignore:
        return list(rules.values())
    selectors = {rule: selectors_of(rule) for rule in rules}
    known = sorted(set().union(*selectors.values()))
    problems = [
        Problem(
            say("{name} matches no rule", name=quoted(name)),
            offer_nearest(name, known, say("Run 'liftcheck rules'.")),
            field=option,
        )
        for option, names in (("--select", selection.select), ("--ignore", selection.ignore))
        for name in names
        if name not in known
    ]
    if problems:
        raise DesignError(problems)
    return [
        rule
        for rule in rules.values()
        if (everything or selectors[rule.id] & set(selection.select)) and not selectors[rule.id] & set(selection.ignore)
    ]


def selectors_of(rule: str) -> set[str]:
    return {rule, rule.partition(".")[0]}


def rules_in_force(book: Rulebook, editions: tuple[str, ...]) -> set[str]:
    return {rule.id for edition in editions or ("",) for rule in book.rules.values() if book.requirement(rule, edition)}


def _document(source: object) -> Document:
    if not isinstance(source, str | os.PathLike):
        return source if isinstance(source, Document) else Document("", source, {})
    first, *others = designs_in(*read_source(source))
    if others:
        message = say("the file holds {count} designs", count=1 + len(others))
        raise DesignError(Problem(message, say("Use checker.check_all, which gives a report for each."), first.file))
    return first


def _design(document: Document, overrides: Mapping[str, Any], catalogs: Catalogs) -> Design:
    try:
        return draft_design(document, catalogs, overrides)
    except RuleError:
        raise
    except InputError as unusable:
        raise DesignError(unusable.problems) from None


def _with_name_notices(design: Design, notices: list[NameNotice], book: Rulebook, catalogs: Catalogs) -> Design:
    every = (*book.user_names.notices, *(notice for table in catalogs.extra for notice in table.notices), *notices)
    texts = (*design.document.notices, *dict.fromkeys(notice.text for notice in every))
    return design._replace(document=design.document._replace(notices=texts)) if every else design


def _editions(design: Design, asked: tuple[str, ...], book: Rulebook) -> tuple[str, ...]:
    editions = asked or names_of(design.standards)
    choice = (
        say("Use one of: {names}.", names=", ".join(book.standards))
        if book.standards
        else say("Name no standard: each part is checked against its own.")
    )
    faults = [
        say("{name} is not a standard for kind {kind}", name=quoted(name), kind=design.kind)
        for name in editions
        if name not in book.standards
    ]
    if book.standards and not editions and all(problem.field != "standards" for problem in design.problems):
        faults.append(say("no standard is named, and liftcheck does not guess one"))
    if faults and asked:
        raise DesignError(Problem(fault, choice, design.document.file, None, "--standard") for fault in faults)
    if faults:
        raise DesignError(design.document.problem(("standards",), fault, choice) for fault in faults)
    return editions
