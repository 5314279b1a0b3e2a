"""`checker.render`: turn reports that the caller holds in memory into the bytes of a report file."""

from collections.abc import Iterable, Sequence

from checker.engine.results import Report
from checker.errors import Problem
from checker.reports.registry import CheckRenderer, formats_of
from checker.reports.shared.excerpts import Run, summarise
from checker.reports.shared.view import View


def render(reports: Report | Iterable[Report], format: str = "text", *, unusable: Iterable[Problem] = ()) -> bytes:
    """The file that `liftcheck check --format` would write. `unusable` are the problems of designs with no report."""
    reports, unusable = [reports] if isinstance(reports, Report) else list(reports), list(unusable)
    if format not in formats_of("check"):
        raise ValueError(f"the formats are {', '.join(formats_of('check'))}")
    if not reports and not unusable:
        raise ValueError("there is nothing to render")
    return render_in_view(reports, format, View(), unusable)


def render_in_view(reports: Iterable[Report], name: str, view: View, unusable: Sequence[Problem] = ()) -> bytes:
    renderer: CheckRenderer = formats_of("check")[name].module()
    content = renderer.render(Run([summarise(renderer.excerpt, view, report) for report in reports], unusable), view)
    if isinstance(content, str):
        return content.encode("utf-8", "backslashreplace")
    return content if isinstance(content, bytes) else b"".join(content)
