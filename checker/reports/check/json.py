"""The report for programs: unrounded numbers in coherent SI. `report.schema.json` describes it."""

import json
from collections.abc import Iterator
from io import BytesIO
from typing import BinaryIO

from checker.engine.results import Report
from checker.reports.formats import Batch, Run, View
from checker.run.record import FORMAT, record_of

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
    return json.dumps(record_of(report), allow_nan=False)


def assemble(run: Run[str]) -> str:
    return b"".join(pieces(run)).decode()


def pieces(run: Run[str]) -> Iterator[bytes]:
    yield OPENING
    for index, design in enumerate(run.designs):
        yield b", " * bool(index) + design.excerpt.encode()
    errors = json.dumps([problem.as_dict() for problem in run.unusable])
    yield _BEFORE_ERRORS + f"{errors}}}\n".encode()
