"""The dossier as one HTML file. It has no script, and asks for nothing outside itself."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.language import say
from checker.reports.formats import Batch, Run
from checker.reports.shared.dossier.calculation import status_labels
from checker.reports.shared.dossier.content import DesignPages, dossier_of, excerpt
from checker.reports.shared.lists.seal import ending_of, ends_as_sealed
from checker.reports.shared.maths import Layout, mathml, symbol_layout
from checker.reports.shared.terminal import printable

__all__ = ["SHOWS_PASSES", "assemble", "excerpt", "is_untouched", "pieces", "render"]

SHOWS_PASSES = True
TEMPLATES = Path(__file__).with_name("templates")


def is_untouched(content: bytes) -> bool:
    return holds_untouched(BytesIO(content))


def holds_untouched(stream: BinaryIO) -> bool:
    return ends_as_sealed(stream, ending_of(stream, len(sealed(""))), _sealed_pieces)


def template_environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        finalize=lambda value: printable(value) if type(value) is str else value,  # markup is no plain str
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def render(batch: Batch) -> str:
    return assemble(batch.as_run(excerpt))


def assemble(run: Run[DesignPages]) -> str:
    return b"".join(pieces(run)).decode()


def pieces(run: Run[DesignPages]) -> Iterator[bytes]:
    environment = template_environment()
    environment.filters |= {"maths": _maths, "symbol": _symbol, "css_text": _css_text}
    counts = sum((design.excerpt.statuses for design in run.designs), Counter[str]())
    page = environment.get_template("dossier.html").generate(
        dossier=dossier_of(run),
        filters=[(status, label, counts[status]) for status, label in status_labels().items() if counts[status]],
        filter_title=say("Show in the calculations"),
    )
    return _sealed_pieces(map(_encoded, page))


def sealed(page: str) -> str:
    return b"".join(_sealed_pieces([_encoded(page)])).decode()


def _encoded(text: str) -> bytes:
    # A file name that is not UTF-8 brings lone surrogates, which no stream can write.
    return text.encode("utf-8", "backslashreplace")


def _maths(layout: Layout) -> Markup:
    return Markup(mathml(layout))


def _symbol(symbol: str) -> Markup:
    return _maths(symbol_layout(symbol))


def _css_text(text: str) -> str:
    """For a string in a style sheet, where HTML's own escapes mean nothing."""
    return "".join(letter if letter.isalnum() else f"\\{ord(letter):x} " for letter in text)


def _sealed_pieces(page: Iterable[bytes]) -> Iterator[bytes]:
    """With a last line, which tells a page as it was written from one that somebody has edited."""
    digest = hashlib.sha256()
    for piece in page:
        digest.update(piece)
        yield piece
    yield f"<!-- liftcheck {digest.hexdigest()} -->\n".encode()
