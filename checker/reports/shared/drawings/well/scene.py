"""What a sheet of the well shows, as plain data. Lengths are in metres; on a view, y runs downwards as on paper."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from checker.reports.shared.drawings.layout import Rect, Span


class Style(Enum):
    """In the order of painting."""

    WALL = auto()
    CAR = auto()
    INSIDE = auto()
    REFUGE = auto()
    PART = auto()
    RAILING = auto()  # open or thin, so that what lies behind it is seen
    STEEL = auto()  # solid
    PHANTOM = auto()  # above the plane of the view, at another time, or of unknown place


class Outline(NamedTuple):
    area: Rect
    style: Style
    name: str = ""  # for the list of parts
    subject: str = ""  # its path in the design


class Size(NamedTuple):
    """A dimension of the design that has no limit. It stands outside the walls."""

    span: Span
    aside: float  # in points of the sheet


class View(NamedTuple):
    title: str
    outlines: list[Outline]
    sizes: Sequence[Size] = ()
    landing: float | None = None  # its y
    cut: float | None = None  # the y at which the well is broken off


class Entry(NamedTuple):
    """A line of the table under the views, and the dimension or the mark that it explains."""

    name: str  # of the quantity, or of the rule
    title: str
    number: str = ""  # in millimetres
    limit: str = ""
    status: str = ""
    is_unmet: bool = False
    remark: str = ""
    spans: Sequence[tuple[int, Span]] = ()  # where it may be dimensioned, each with the number of its view
    subjects: Sequence[str] = ()  # with no span, it points at the first of these that is drawn


class Scene(NamedTuple):
    title: str
    subject: str
    views: list[View]
    entries: list[Entry]
    notes: list[str]
    height: float  # the most that the views may take, in points of the sheet
