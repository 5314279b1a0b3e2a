"""What the formats of a check are made from.

A report with its traces is too heavy to keep by the thousand or to send between processes. So a format first reduces
each one to an excerpt of plain data, and then renders the excerpts. Those of a long run lie on disk.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from checker.engine.results import Report, Verdict
from checker.errors import Problem
from checker.reports.shared.view import View

Excerpt = TypeVar("Excerpt")
Item = TypeVar("Item")


class LazySequence(Sequence[Item]):
    """Each item is made when it is read, and is not kept."""

    def __init__(self, length: int, item_at: Callable[[int], Item]) -> None:
        self._indices, self._item_at = range(length), item_at

    def __len__(self) -> int:
        return len(self._indices)

    def __iter__(self) -> Iterator[Item]:
        return map(self._item_at, self._indices)

    def __getitem__(self, index: Any) -> Any:
        chosen = self._indices[index]
        return list(map(self._item_at, chosen)) if isinstance(chosen, range) else self._item_at(chosen)


class Checked(NamedTuple, Generic[Excerpt]):
    """All that is kept of a design's report."""

    file: str
    name: str
    verdict: Verdict
    notices: tuple[str, ...]
    excerpt: Excerpt


class Run(NamedTuple, Generic[Excerpt]):
    """The designs of one run, each reduced to its excerpt for one format."""

    designs: Sequence[Checked[Excerpt]]
    unusable: Sequence[Problem] = ()  # of the designs that could not be checked; no format may leave them unsaid
    notify: Callable[[Problem], None] = lambda notice: None  # of what the format cannot show


def summarise(excerpt: Callable[[Report, View], Excerpt], view: View, report: Report) -> Checked[Excerpt]:
    return Checked(report.file, report.name, report.verdict, report.notices, excerpt(report, view))
