"""SVG drawings for the dossier, which show the engine's numbers and calculate no engineering themselves."""

from checker.engine.results import Figure, Report, Result, Status
from checker.reports.shared.drawings.beams import beam_diagrams
from checker.reports.shared.drawings.canvas import Drawing
from checker.reports.shared.drawings.groove import groove_section
from checker.reports.shared.drawings.stroke import force_over_stroke
from checker.reports.shared.drawings.utilisation import utilisation_chart
from checker.reports.shared.drawings.well import well_drawings

__all__ = ["Drawing", "drawings_of", "utilisation_chart"]


def drawings_of(report: Report) -> list[Drawing]:
    """The drawings of the design's parts. A part is drawn only if all its numbers are known."""
    applied = (result for result in report.results if result.status != Status.NOT_APPLICABLE)
    outcomes: list[Result | Figure] = [*applied, *report.figures]
    steps = [step for outcome in outcomes for step in outcome.steps]
    drawings = groove_section(report, steps), force_over_stroke(report), *beam_diagrams(report, steps)
    return [drawing for drawing in (*drawings, *well_drawings(report)) if drawing]
