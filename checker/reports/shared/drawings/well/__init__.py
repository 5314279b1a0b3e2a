"""The well of a lift, drawn to scale from the dimensions of its design."""

from collections.abc import Iterator

from checker.engine.results import Report
from checker.language import say
from checker.reports.shared.drawings.canvas import Drawing
from checker.reports.shared.drawings.well.entries import Entries
from checker.reports.shared.drawings.well.plans import pit_plan, roof_plan
from checker.reports.shared.drawings.well.scene import Scene
from checker.reports.shared.drawings.well.sections import headroom_section, pit_section
from checker.reports.shared.drawings.well.sheet import draw
from checker.reports.shared.drawings.well.things import Things
from checker.reports.shared.drawings.well.values import Values

_SIGNS_OF_A_DRAWING = ("well", "width"), ("headroom", "height"), ("car", "below_floor", "frame")


def well_drawings(report: Report) -> Iterator[Drawing]:
    """A set for each edition, since they measure in different places and have their own limits."""
    if not any(path in report.provenance.design.values for path in _SIGNS_OF_A_DRAWING):
        return
    for edition, document in zip(report.standards, report.documents, strict=True):
        for scene in scenes_of(Values(report, edition)):
            yield draw(scene._replace(title=f"{scene.title} ({say(document)})"))


def scenes_of(values: Values) -> list[Scene]:
    things, entries = Things(values), Entries(values)
    scenes = (build(things, entries) for build in (roof_plan, headroom_section, pit_section, pit_plan))
    return [scene for scene in scenes if scene]
