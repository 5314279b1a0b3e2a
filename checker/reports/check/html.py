"""The dossier as one HTML file. It has no script, and asks for nothing outside itself."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from markupsafe import Markup

from checker.engine.results import Status
from checker.language import say
from checker.reports.shared.dossier.calculation import status_labels
from checker.reports.shared.dossier.content import DesignPages, dossier_of, excerpt
from checker.reports.shared.excerpts import Run
from checker.reports.shared.maths import Layout, mathml, symbol_layout
from checker.reports.shared.page_seal import sealed_page
from checker.reports.shared.templates import template_environment
from checker.reports.shared.view import View

__all__ = ["excerpt", "render"]

TEMPLATES = Path(__file__).with_name("templates")


def render(run: Run[DesignPages], view: View) -> Iterator[bytes]:
    environment = template_environment(TEMPLATES)
    environment.filters |= {"maths": _maths, "symbol": _symbol, "css_text": _css_text}
    counts = sum((design.excerpt.statuses for design in run.designs), Counter[str]())
    labels = status_labels()
    if any(design.excerpt.has_covered for design in run.designs):
        labels[Status.WAIVED] = say("Waived or covered by certificate")
    page = environment.get_template("dossier.html").generate(
        dossier=dossier_of(run),
        filters=[(status, label, counts[status]) for status, label in labels.items() if counts[status]],
        filter_title=say("Show in the calculations"),
    )
    return sealed_page(page)


def _maths(layout: Layout) -> Markup:
    return Markup(mathml(layout))


def _symbol(symbol: str) -> Markup:
    return _maths(symbol_layout(symbol))


def _css_text(text: str) -> str:
    """For a string in a style sheet, where HTML's own escapes mean nothing."""
    return "".join(letter if letter.isalnum() else f"\\{ord(letter):x} " for letter in text)
