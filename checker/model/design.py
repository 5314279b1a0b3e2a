"""Validate a document against its model, and give the engine a flat table of SI values."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from pydantic import ValidationError

from checker.errors import CellPlace, InputError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.tree import Node, Path
from checker.language import relayed, say
from checker.model.fields.formulas import Formula
from checker.model.fields.schema import Schema, names_under, pattern_of, schema_of
from checker.model.fields.sections import Absent, Catalogs, Section
from checker.model.fields.values import AlreadyReportedError, PartPath, ShapeError, folded
from checker.model.kinds import KINDS
from checker.model.limits import check_size
from checker.model.machine import FIRST_FORMAT, FORMAT, Machine, model_of
from checker.model.notation import marks_shown, settle
from checker.model.salvage import Salvage
from checker.model.spelling import normalise_keys, normalise_path
from checker.readers import Document
from checker.readers.document import Unread
from checker.readers.overrides import with_overrides

_HEADING = ("format", "kind")
_SINGLE_VALUES = (float, bool, str)

# The value of a section that is present is its own path. The value of named parts is the list of their names.
Stated = float | bool | str | Path | list[str] | Absent


class Design(NamedTuple):
    name: str
    kind: str
    standards: tuple[str, ...]
    values: dict[Path, Stated]
    document: Document
    formulas: dict[Path, Node]  # of the fields whose value is a formula
    # Kept apart from the values, so that no formula can read them.
    claims: dict[str, Any]
    waivers: dict[str, Any]
    problems: tuple[Problem, ...] = ()  # only a draft has problems, and a draft is never checked against rules

    @property
    def format(self) -> int:
        stated = self.values.get(("format",))
        return int(stated) if isinstance(stated, float) else FIRST_FORMAT

    def origin_of(self, path: Path) -> str:
        """Where a value comes from: the design itself, an option, or the catalog row that the design names."""
        written = self.document.data
        for name in path:
            written = written.get(name) if isinstance(written, Mapping) else None
        if written is None:
            return "catalog"
        return "option" if self.document.is_overridden(path) else "design"


def read_design(document: Document, catalogs: Catalogs, *, exact: bool = False) -> Design:
    design = draft_design(document, catalogs, {}, exact=exact)
    if design.problems:
        raise InputError(design.problems)
    return design


def draft_design(
    document: Document, catalogs: Catalogs, overrides: Mapping[str, Any], *, exact: bool = False
) -> Design:
    """Read as much of a design as possible, and list the rest in its `problems`.

    With `exact`, a point is always a decimal mark.
    """
    check_size(document)
    kind = _kind_of(_heading(document, overrides))
    model = model_of(kind)
    document, entries = normalise_keys(document, model)
    shown = marks_shown(entries, document)
    if overrides:
        changes = {normalise_path(path, model): value for path, value in overrides.items()}
        document, entries = normalise_keys(with_overrides(document, changes), model)
    unsettled = [] if exact else list(settle(entries, document, shown))
    for entry, _ in unsettled:
        entry.section[entry.path[-1]] = Unread()  # so that nothing depends on either reading of an ambiguous number
    problems = [*document.faults, *(problem for _, problem in unsettled)]
    doubtful: set[Path] = set()
    try:
        machine = model.model_validate(document.data, context=catalogs)
    except ValidationError as invalid:
        problems += validation_problems(invalid, model, document)
        salvage = Salvage(document, catalogs)
        machine = salvage.section(model, document.data, ())
        problems += salvage.contradictions
        doubtful = salvage.doubtful
    values = flattened(machine.model_copy(update={"claims": None, "waivers": None}), ())
    # Parts that could not be read at all may hold the one that a reference or a claim names.
    unread = doubtful - values.keys()
    problems += _broken_references(values, document, unread)
    formulas = {path: value.tree for path, value in values.items() if isinstance(value, Formula)}
    claims, waivers = (
        {name: entry for name, entry in (stated or {}).items() if (key, name) not in doubtful}
        for key, stated in (("claims", machine.claims), ("waivers", machine.waivers))
    )
    claims = {
        name: claim for name, claim in claims.items() if (str(dict(claim)["quantity"]).split(".")[0],) not in unread
    }
    standards = machine.standards or ()
    return Design(machine.name or "", kind, standards, values, document, formulas, claims, waivers, in_order(problems))


def in_order(problems: Iterable[Problem]) -> tuple[Problem, ...]:
    return tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))


def _heading(document: Document, overrides: Mapping[str, Any]) -> Document:
    """The format and the kind, which must be read before any other key has a meaning."""
    if not isinstance(document.data, Mapping):
        return document
    stated = {key: raw for key, raw in document.data.items() if folded(str(key)) in _HEADING}
    changes = {folded(path): value for path, value in overrides.items() if folded(path) in _HEADING}
    return with_overrides(normalise_keys(document._replace(data=stated), Machine)[0], changes)


def _broken_references(values: dict[Path, Stated], document: Document, unread: set[Path]) -> Iterator[Problem]:
    for path, target in values.items():
        if isinstance(target, PartPath) and target not in values and target[:1] not in unread:
            known = values.get(target[:1])
            cure = offer_nearest(
                target[1],
                known if isinstance(known, list) else (),
                say("Declare it under {section}.", section=target[0]),
            )
            yield document.problem(path, say("the design has no {part}", part=quoted(".".join(target))), cure)


def _kind_of(document: Document) -> str:
    if not isinstance(document.data, Mapping):
        found = say("the design is empty") if document.data is None else say("the design is not a mapping of fields")
        raise InputError(document.problem((), found, say("Start with format: 2, kind and standards.")))
    if isinstance(document.data.get("kind"), Unread):
        raise InputError(in_order(document.faults))
    version = document.data.get("format")
    if (
        version is not None
        and not isinstance(version, Unread)
        and not re.fullmatch(f"[{FIRST_FORMAT}-{FORMAT}]([.,]0)?", folded(str(version)))
    ):
        cure = say(
            "This version of liftcheck reads formats up to {format}; a later format needs a later version.",
            format=FORMAT,
        )
        unknown = document.problem(("format",), say("format {version} is not known", version=quoted(version)), cure)
        raise InputError(in_order([*document.faults, unknown]))
    try:
        if document.data.get("kind") is None:
            raise UnreadableError(
                say("the kind of machine is not stated"), say("Add kind: {kinds}.", kinds=f" {say('or')} ".join(KINDS))
            )
        kind: str = Machine.model_fields["kind"].metadata[0].read(document.data["kind"], None)
    except UnreadableError as fault:
        raise InputError(in_order([*document.faults, document.problem(("kind",), fault.message, fault.cure)])) from None
    return kind


def validation_problems(
    invalid: ValidationError, model: type[Section], document: Document, within: Path = ()
) -> list[Problem]:
    schema = schema_of(model)
    problems = []
    for fault in invalid.errors():
        path = tuple(map(str, fault["loc"]))
        cause = fault.get("ctx", {}).get("error")
        is_by_path = isinstance(document.line_of(within + path), CellPlace) or document.is_overridden(within + path)
        if isinstance(cause, ShapeError) and is_by_path:
            problems.append(document.problem(within + path, cause.message, cause.by_path))
        elif not isinstance(cause, AlreadyReportedError):
            problems.append(document.problem(within + path, *_message_and_cure(fault, path, schema)))
    return sorted(problems, key=lambda problem: problem.line or 0)


def _message_and_cure(fault: Mapping[str, Any], path: Path, schema: Schema) -> tuple[str, str]:
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, UnreadableError):
        return cause.message, cause.cure
    if fault["type"] != "extra_forbidden":
        return relayed(fault["msg"].lower(), say("the value is not valid")), say("Check the value.")
    if fault["input"] is None and path[-1][:1].isdigit():
        return say("unknown key"), say("Inside { } a comma ends the value: use a decimal point.")
    is_rest_of_text = fault["input"] is None and " " in path[-1]
    otherwise = say("Inside { } a comma ends the value: put a text that has one in quotes.") if is_rest_of_text else ""
    return say("unknown key"), offer_nearest(path[-1], names_under(pattern_of(path[:-1], schema), schema), otherwise)


def flattened(value: Any, path: Path) -> dict[Path, Stated]:
    values: dict[Path, Stated] = {}
    if value is not None:
        _flatten(value, path, values)
    return values


def _flatten(value: Any, path: Path, values: dict[Path, Stated]) -> None:
    # Single values come first: they are the most common, and asking pydantic whether something is a Section is slow.
    if isinstance(value, _SINGLE_VALUES) or not isinstance(value, dict | Section):
        values[path] = value
        return
    values[path] = list(value) if isinstance(value, dict) else path
    for name, inner in (value if isinstance(value, dict) else vars(value)).items():
        if inner is not None:
            _flatten(inner, (*path, name), values)
