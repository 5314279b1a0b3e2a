"""Make ready for a check: read the design, and choose its editions and rules."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from checker.engine.faults import with_every_fault
from checker.engine.provenance import Originals, contents_of
from checker.engine.results import Selection
from checker.errors import DesignError, InputError, Problem, RuleError, offer_nearest, quoted
from checker.invocation import settings_file
from checker.language import say
from checker.model.design import Design, draft_design
from checker.readers import Document, read_designs
from checker.readers.document import PartlyReadError
from checker.rulebook.cache import load_catalogs, load_rulebook
from checker.rulebook.catalogs import Catalogs
from checker.rulebook.definitions import Rule, Rulebook
from checker.units import Exact

File = str | os.PathLike[str]
Names = str | Iterable[str] | None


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
        """For values that a program worked out: a point in them is always a decimal mark."""
        exact = {path: Exact(value) if isinstance(value, str) else value for path, value in overrides.items()}
        design = _design(self.design.document, exact, self.catalogs)
        if design.problems:
            raise DesignError(design.problems)
        return self._replace(design=design)


def prepare(
    path_or_mapping: File | Mapping[str, Any] | Document,
    standards: Names = None,
    select: Names = None,
    *,
    ignore: Names = None,
    overrides: Mapping[str, Any] | None = None,
    strict: bool = False,
    rules: File | Iterable[File] = (),
    catalogs: File | Iterable[File] = (),
) -> Job:
    rule_places, catalog_places = _places(rules), _places(catalogs)
    parts = load_catalogs(catalog_places)
    document = _document(path_or_mapping)
    design = _design(document, overrides or {}, parts)
    book = load_rulebook(design.kind, rule_places)
    with with_every_fault(design, book):
        editions = _editions(design, names_of(standards), book)
    changes = tuple(f"{path}={'' if value is None else value}" for path, value in (overrides or {}).items())
    selection = Selection(names_of(select), names_of(ignore), strict, changes)
    chosen = select_rules(book.rules, selection, everything=select is None)
    is_narrowed = len(chosen) < len(book.rules)
    selection = selection._replace(
        rules=tuple(place.as_posix() for place in rule_places),
        catalogs=tuple(place.as_posix() for place in catalog_places),
        config=settings_file(),
        left_out=tuple(sorted(rules_in_force(book, editions) - {rule.id for rule in chosen})) if is_narrowed else (),
    )
    originals = Originals(document.original or document.data, contents_of(rule_places + catalog_places))
    return Job(design, book, parts, editions, chosen, selection, originals)


def designs_in(file: File) -> list[Document]:
    try:
        documents = read_designs(file)
    except PartlyReadError as faulty:
        documents = faulty.documents
    except InputError as unusable:
        raise DesignError(unusable.problems) from None
    original = Path(file).read_bytes() if Path(file).is_file() else None  # a pipe cannot be read twice
    return [document._replace(original=original, is_one_of_several=len(documents) > 1) for document in documents]


def names_of(names: Names) -> tuple[str, ...]:
    return tuple(
        dict.fromkeys(str(name).strip().lower() for name in ([names] if isinstance(names, str) else names or ()))
    )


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


def _places(places: File | Iterable[File]) -> list[Path]:
    return [Path(place) for place in ([places] if isinstance(places, str | os.PathLike) else places)]


def _document(source: object) -> Document:
    if not isinstance(source, str | os.PathLike):
        return source if isinstance(source, Document) else Document("", source, {})
    first, *others = designs_in(source)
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


def _editions(design: Design, asked: tuple[str, ...], book: Rulebook) -> tuple[str, ...]:
    editions = asked or names_of(design.standards)
    choice = (
        say("Use one of: {names}.", names=", ".join(book.standards))
        if book.standards
        else say("Name none: each part brings its own.")
    )
    faults = [
        say("{name} is not a standard for kind {kind}", name=quoted(name), kind=design.kind)
        for name in editions
        if name not in book.standards
    ]
    if book.standards and not editions and all(problem.field != "standards" for problem in design.problems):
        faults.append(say("no standard is named, and none is guessed"))
    if faults and asked:
        raise DesignError(Problem(fault, choice, design.document.file, None, "--standard") for fault in faults)
    if faults:
        raise DesignError(design.document.problem(("standards",), fault, choice) for fault in faults)
    return editions
