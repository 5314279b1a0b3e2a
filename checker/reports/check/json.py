"""The report for programs: unrounded numbers in coherent SI. `report.schema.json` describes it."""

import json
from collections.abc import Iterator
from typing import BinaryIO

from checker.engine.results import Report
from checker.reports.shared.excerpts import Run
from checker.reports.shared.view import View
from checker.run.record import FORMAT, record_of

OPENING = f'{{"format": {FORMAT}, "designs": ['.encode()
_BETWEEN_DESIGNS = b', {"file": '  # no text can hold it, as the quotes of a text are escaped
_BEFORE_ERRORS = b'], "errors": '
_BLOCK = 2**22


def is_unedited_report(stream: BinaryIO) -> bool:
    """Whether it is whole, and laid out to the byte as `render` does it. It is read a design at a time."""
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


def excerpt(report: Report, view: View) -> str:
    return json.dumps(record_of(report), allow_nan=False)


def render(run: Run[str], view: View) -> Iterator[bytes]:
    yield OPENING
    for index, design in enumerate(run.designs):
        yield b", " * bool(index) + design.excerpt.encode()
    errors = json.dumps([problem.as_dict() for problem in run.unusable])
    yield _BEFORE_ERRORS + f"{errors}}}\n".encode()
