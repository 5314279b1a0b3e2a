"""The formats of a check's report. Each is a module that is a `Format`, imported only if asked for.

A report with its traces is too heavy to keep by the thousand or to send between processes. So a format first boils each
one down to an excerpt of plain data, and then assembles the excerpts. Those of a long run lie on disk, and a format
that is a `StreamedFormat` reads and writes them one at a time.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib import import_module
from typing import Any, Generic, NamedTuple, Protocol, TypeVar, runtime_checkable

from checker.engine.results import Report, Verdict
from checker.errors import Problem
from checker.reports.shared.terminal import Terminal

EXTENSIONS = {".txt": "text", ".json": "json", ".md": "markdown", ".csv": "csv", ".xlsx": "xlsx"}
EXTENSIONS |= {".html": "html", ".htm": "html", ".pdf": "pdf", ".sarif": "sarif", ".xml": "junit"}
FORMATS = tuple(dict.fromkeys(EXTENSIONS.values()))
_BLOCK = 2**18  # bytes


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


class View(NamedTuple):
    """How the designs are to be shown."""

    passes: bool = False
    terminal: Terminal = Terminal()


class Checked(NamedTuple, Generic[Excerpt]):
    """All that is kept of a design's report."""

    file: str
    name: str
    verdict: Verdict
    notices: tuple[str, ...]
    excerpt: Excerpt


class Run(NamedTuple, Generic[Excerpt]):
    """The designs of one run, boiled down for one format."""

    designs: Sequence[Checked[Excerpt]]
    unusable: Sequence[Problem] = ()  # of the designs that could not be checked; no format may leave them unsaid
    view: View = View()
    notify: Callable[[Problem], None] = lambda notice: None  # of what the format cannot show


def summarise(excerpt: Callable[[Report, View], Excerpt], view: View, report: Report) -> Checked[Excerpt]:
    return Checked(report.file, report.name, report.verdict, report.notices, excerpt(report, view))


class Batch(NamedTuple):
    """The whole reports of one run, and how they are to be shown."""

    reports: Sequence[Report]
    unusable: Sequence[Problem] = ()
    passes: bool = False
    terminal: Terminal = Terminal()

    def as_run(self, excerpt: Callable[[Report, View], Excerpt]) -> Run[Excerpt]:
        view = View(self.passes, self.terminal)
        return Run([summarise(excerpt, view, report) for report in self.reports], self.unusable, view)


class Format(Protocol):
    SHOWS_PASSES: bool  # whether it reads the details of passing results even without --all

    def excerpt(self, report: Report, view: View) -> Any:
        """What this format needs of one design. It can be pickled, and holds no result and no trace."""

    def assemble(self, run: Run[Any]) -> str | bytes: ...
    def render(self, batch: Batch) -> str | bytes:
        """Both steps at once."""

    def is_untouched(self, content: bytes) -> bool:
        """Whether a file is an earlier report in this format with nothing of a user's in it, and so may be replaced."""


@runtime_checkable
class StreamedFormat(Protocol):
    def pieces(self, run: Run[Any]) -> Iterator[bytes]:
        """What `assemble` gives, with no more than one design in memory."""


@runtime_checkable
class BoundedFormat(Protocol):
    def length_with(self, length: int, excerpt: Any) -> int:
        """Of a file of this length with one more design. Raises InputError if one file cannot hold that."""


def content_of(chosen: Format, run: Run[Any]) -> str | bytes | Iterator[bytes]:
    return _in_blocks(chosen.pieces(run)) if isinstance(chosen, StreamedFormat) else chosen.assemble(run)


def _in_blocks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """A piece may be a few bytes, which is not worth a write of its own."""
    block = bytearray()
    for piece in pieces:
        block += piece
        if len(block) >= _BLOCK:
            yield bytes(block)
            block.clear()
    yield bytes(block)


def format_named(name: str) -> Format:
    module: Format = import_module(f"checker.reports.check.{name}")
    return module


def render(reports: Report | Iterable[Report], format: str = "text", *, unusable: Iterable[Problem] = ()) -> bytes:
    """The file that `liftcheck check --format` would write. `unusable` are the problems of designs with no report."""
    batch = Batch([reports] if isinstance(reports, Report) else list(reports), list(unusable))
    if format not in FORMATS:
        raise ValueError(f"the formats are {', '.join(FORMATS)}")
    if not batch.reports and not batch.unusable:
        raise ValueError("there is nothing to render")
    content = format_named(format).render(batch)
    return content if isinstance(content, bytes) else content.encode("utf-8", "backslashreplace")
