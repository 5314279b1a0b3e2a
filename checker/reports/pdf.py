"""The calculation dossier as PDF. Typst gets it as data, so no text of a user's is ever read as markup."""

import json
import re
from itertools import count
from pathlib import Path

from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.dossier.content import DesignPages, dossier_of, excerpt
from checker.reports.formats import Batch, Run
from checker.reports.maths import Layout, symbol_layout
from checker.reports.pdf_seal import is_untouched, sealed

try:
    import typst
except ImportError:  # raised when the format is chosen, and so before any design is checked
    raise InputError(
        Problem(
            say("PDF needs the pdf extra, which is not installed"),
            say(
                'In the clone, run: pip install ".[pdf]" (with pipx: pipx install --force ".[pdf]"; '
                'with uv: uv tool install --force ".[pdf]"). A dossier in .html needs no extra.'
            ),
        )
    ) from None

__all__ = ["SHOWS_PASSES", "assemble", "excerpt", "is_untouched", "render"]

SHOWS_PASSES = True
_TEMPLATE = Path(__file__).with_name("typst") / "dossier.typ"
_DOSSIERS_MADE = count()
_UNPRINTABLE = re.compile("[\ud800-\udfff]")  # what is left of a file name that is not UTF-8


def render(batch: Batch) -> bytes:
    return assemble(batch.as_run(excerpt))


def assemble(run: Run[DesignPages]) -> bytes:
    dossier = dossier_of(run)
    data = json.dumps({**dossier, "paper": _paper_labels(), "symbols": _symbols(run)}, ensure_ascii=False)
    inputs = {"dossier": _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", data)}
    _clear_typst_cache()
    # Only the fonts inside typst, so that the bytes do not depend on the computer.
    return sealed(typst.compile(str(_TEMPLATE), sys_inputs=inputs, ignore_system_fonts=True, pdf_tags=False))


def _clear_typst_cache() -> None:
    """Typst keeps about 1 GB of a long dossier until it has compiled ten more. Empty ones let that go."""
    if next(_DOSSIERS_MADE):
        for _ in range(11):
            typst.compile(b"", ignore_system_fonts=True)


def _symbols(run: Run[DesignPages]) -> dict[str, Layout]:
    """For the tables and the references, which name a symbol by its text."""
    symbols = {symbol for design in run.designs for symbol in design.excerpt.symbols}
    return {symbol: symbol_layout(symbol) for symbol in sorted(symbols) if symbol}


def _paper_labels() -> dict[str, str | list[str]]:
    return {
        "page": say("Page {page} of {pages}", page="{page}", pages="{pages}"),  # typst fills these in
        "signatures": say("Signatures"),
        "roles": [say("Prepared by"), say("Reviewed by"), say("Approved by")],
        "blanks": [say("Full name"), say("Date"), say("Signature")],
    }
