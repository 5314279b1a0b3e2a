"""The calculation dossier as PDF. Typst gets it as data, so no text of a user's is ever read as markup."""

import json
import re
from itertools import count
from pathlib import Path

from checker.engine.results import Report, Status
from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.check.pdf_seal import sealed
from checker.reports.shared.dossier import content
from checker.reports.shared.dossier.content import DesignPages, dossier_of
from checker.reports.shared.dossier.shapes import Dossier
from checker.reports.shared.excerpts import Run
from checker.reports.shared.maths import Layout, symbol_layout
from checker.reports.shared.view import View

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

from checker.reports.check.pdf_limits import LEAST_LETTERS_PER_CHECK, letters_without_glyph, refuse_too_long

_TEMPLATE = Path(__file__).with_name("typst") / "dossier.typ"
_DOSSIERS_MADE = count()
_UNPRINTABLE = re.compile("[\ud800-\udfff]")  # what is left of a file name that is not UTF-8


def excerpt(report: Report, view: View) -> DesignPages:
    # Before the work of setting them out, which for thousands of parts is long too.
    checks = sum(result.status not in (Status.NOT_APPLICABLE, Status.MISSING) for result in report.results)
    refuse_too_long(checks * LEAST_LETTERS_PER_CHECK)
    return content.excerpt(report, view)


def length_with(length: int, excerpt: DesignPages) -> int:
    refuse_too_long(length := length + len(excerpt.content))
    return length


def render(run: Run[DesignPages], view: View) -> bytes:
    refuse_too_long(sum(len(design.excerpt.content) for design in run.designs))
    dossier = dossier_of(run)
    dossier["designs"] = list(dossier["designs"])
    _note_missing_glyphs(dossier, run)
    data = json.dumps({**dossier, "paper": _paper_labels(), "symbols": _symbols(run)}, ensure_ascii=False)
    inputs = {"dossier": _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", data)}
    _clear_typst_cache()
    # Only the fonts inside typst, so that the bytes do not depend on the computer.
    return sealed(typst.compile(str(_TEMPLATE), sys_inputs=inputs, ignore_system_fonts=True, pdf_tags=False))


def _note_missing_glyphs(dossier: Dossier, run: Run[DesignPages]) -> None:
    """Warn of characters that the fonts lack, both in a notice and on the first page of each design."""
    cure = say("A dossier in .html shows them.")
    parts = [
        (checked.file, design, design["remarks"])
        for checked, design in zip(run.designs, dossier["designs"], strict=True)
    ]
    for file, part, remarks in [*parts, ("", dossier["unusable"], [])]:
        if letters := letters_without_glyph(json.dumps(part, ensure_ascii=False)):
            message = say(
                "the PDF's fonts have no glyphs for some characters, such as {letters}", letters=" ".join(letters)
            )
            run.notify(Problem(message, cure, file))
            codes = ", ".join(f"U+{ord(letter):04X}" for letter in letters)
            remarks.append(
                say("An empty box stands for a character that the fonts lack, such as {codes}.", codes=codes)
            )


def _clear_typst_cache() -> None:
    """Compile ten empty documents, since typst keeps about 1 GB of a long dossier until it has compiled ten more."""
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
