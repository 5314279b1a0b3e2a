"""The report for programs: unrounded numbers in coherent SI. `report.schema.json` describes it."""

import json
from collections.abc import Iterator
from io import BytesIO
from typing import Any, BinaryIO

from checker.engine.results import Claim, Figure, Input, Report, Result, Step, Waiver
from checker.errors import cell_of
from checker.expressions.printer import to_text
from checker.reports.check.stated import stated_inputs
from checker.reports.formats import Batch, Run, View

FORMAT = 1
SHOWS_PASSES = True
OPENING = f'{{"format": {FORMAT}, "designs": ['.encode()
_BETWEEN_DESIGNS = b', {"file": '  # no text can hold it, as the quotes of a text are escaped
_BEFORE_ERRORS = b'], "errors": '
_BLOCK = 2**22


def is_untouched(content: bytes) -> bool:
    return holds_untouched(BytesIO(content))


def holds_untouched(stream: BinaryIO) -> bool:
    """Whether it is whole, and laid out to the byte as `pieces` does it. It is read a design at a time."""
    stream.seek(0)
    if stream.read(len(OPENING)) != OPENING:
        return False
    rest = b""
    while block := stream.read(_BLOCK):
        designs, between, last = (rest + block).rpartition(_BETWEEN_DESIGNS)
        if not _is_as_dumped(b"[%b]" % designs):
            return False
        rest = between.removeprefix(b", ") + last
    designs, before, errors = rest.rstrip(b"\r\n").rpartition(_BEFORE_ERRORS)
    return bool(before) and errors.endswith(b"]}") and _is_as_dumped(b"[%b]" % designs) and _is_as_dumped(errors[:-1])


def _is_as_dumped(content: bytes) -> bool:
    try:
        return json.dumps(json.loads(content)).encode() == content
    except (ValueError, RecursionError):
        return False


def render(batch: Batch) -> str:
    return assemble(batch.as_run(excerpt))


def excerpt(report: Report, view: View) -> str:
    return json.dumps(_design(report), allow_nan=False)


def assemble(run: Run[str]) -> str:
    return b"".join(pieces(run)).decode()


def pieces(run: Run[str]) -> Iterator[bytes]:
    yield OPENING
    for index, design in enumerate(run.designs):
        yield b", " * bool(index) + design.excerpt.encode()
    errors = json.dumps([problem._asdict() | _place(problem.line) for problem in run.unusable])
    yield _BEFORE_ERRORS + f"{errors}}}\n".encode()


def _design(report: Report) -> dict[str, Any]:
    return {
        "file": report.file,
        "name": report.name,
        "project": report.project,
        "author": report.author,
        "revision": report.revision,
        "kind": report.kind,
        "standards": report.standards,
        "verdict": report.verdict,
        "selection": report.selection._asdict(),
        "stated": list(stated_inputs(report.provenance)),
        "assumptions": [_quantity(assumption) for assumption in report.assumptions],
        "figures": [_figure(figure) for figure in report.figures],
        "results": [_result(result) for result in report.results],
        "design_format": report.design_format,
        "newer_rules": [_result(result) for result in report.newer_rules],
        "unread": report.unread,
        "claims": [_claim(claim) for claim in report.claims],
        "waivers": [_waiver(waiver) for waiver in report.waivers],
    }


def _result(result: Result) -> dict[str, Any]:
    return {
        "rule": result.rule,
        "subject": result.subject,
        "title": result.title,
        "standard": result.standard or None,
        "status": result.status,
        "severity": result.severity,
        "value": result.value,
        "comparison": result.comparison,
        "limit": result.limit,
        "unit": result.unit,
        "display_unit": result.display_unit,
        "utilisation": result.utilisation,
        "condition": to_text(result.working.tree),
        "case": result.case,
        "reason": result.reason,
        "waiver": _waiver(result.waiver) if result.waiver else None,
        "remedy": result.remedy,
        "source": result.source._asdict(),
        **_place(result.line),
        "missing": result.missing,
        "inputs": [_quantity(given) | {"origin": given.origin, **_place(given.line)} for given in result.inputs],
        "steps": [_step(step) for step in result.steps],
    }


def _claim(claim: Claim) -> dict[str, Any]:
    return {
        "name": claim.name,
        "subject": claim.subject,
        "of": claim.of,
        "title": claim.titles["en"],
        "standard": claim.standard or None,
        "status": claim.status,
        "printed": claim.printed,
        "claimed": claim.claimed,
        "computed": claim.computed,
        "is_bound": claim.is_bound,
        "unit": claim.unit,
        "side": claim.side,
        "hides": claim.hides,
        "page": claim.page,
        **_place(claim.line),
    }


def _place(line: int | None) -> dict[str, Any]:
    return {"line": line} | ({"cell": cell} if (cell := cell_of(line)) else {})


def _waiver(waiver: Waiver) -> dict[str, Any]:
    return waiver._asdict() | _place(waiver.line)


def _figure(figure: Figure) -> dict[str, Any]:
    return _quantity(figure.step) | {
        "subject": figure.subject,
        "title": figure.title,
        "standard": figure.standard or None,
        "source": figure.source._asdict(),
        "steps": [_step(step) for step in figure.steps],
    }


def _step(step: Step) -> dict[str, Any]:
    return _quantity(step) | {"formula": step.formula}


def _quantity(quantity: Input | Step) -> dict[str, Any]:
    return {"name": quantity.name, "value": quantity.value, "unit": quantity.unit}
