"""Every format of every result: its name, its extensions, and how an earlier report in it is known.

A format is the module `checker.reports.RESULT.NAME`, which is imported only when it is asked for.
"""

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, Any, BinaryIO, Literal, NamedTuple, Protocol, runtime_checkable

from checker.reports.shared.view import View

if TYPE_CHECKING:
    from checker.engine.results import Report

ResultType = Literal["check", "diff", "suggest", "sweep"]
Content = str | bytes | Iterator[bytes]  # a long report comes in pieces, so that it is never whole in memory

_BLOCK = 2**18  # bytes


class Renderer(Protocol):
    def render(self, result: Any, view: View) -> Content:
        """`result` is a check's `Run`, a `Diff`, a list of `Proposal` or a `SweepPass`."""


class CheckRenderer(Renderer, Protocol):
    def excerpt(self, report: "Report", view: View) -> Any:
        """What this format needs of one design. It can be pickled, and holds no result and no trace."""


@runtime_checkable
class BoundedRenderer(Protocol):
    def length_with(self, length: int, excerpt: Any) -> int:
        """Of a file of this length with one more design. Raises InputError if one file cannot hold that."""


class Format(NamedTuple):
    result_type: ResultType
    name: str
    extensions: tuple[str, ...]
    # The module whose `is_unedited_report` knows this format. It works even if an extra is not installed.
    recogniser: str | None = None  # without one, no file is ever replaced

    def module(self) -> Any:
        """A `Renderer`, and for a check a `CheckRenderer`. Raises InputError if it needs an extra that is absent."""
        return import_module(f"checker.reports.{self.result_type}.{self.name}")

    def render(self, result: Any, view: View) -> Content:
        renderer: Renderer = self.module()
        content = renderer.render(result, view)
        return content if isinstance(content, str | bytes) else _in_blocks(content)

    def is_unedited_report(self, stream: BinaryIO) -> bool:
        """Whether a file is an earlier report in this format with nothing of a user's in it, and so may be replaced."""
        if not self.recogniser:
            return False
        stream.seek(0)
        return bool(import_module(f"checker.reports.{self.recogniser}").is_unedited_report(stream))


_FORMATS = (
    Format("check", "text", (".txt",), "check.text"),
    Format("check", "json", (".json",), "check.json"),
    Format("check", "markdown", (".md",), "shared.seal"),
    Format("check", "csv", (".csv",), "shared.seal"),
    Format("check", "xlsx", (".xlsx",), "shared.seal"),
    Format("check", "html", (".html", ".htm"), "shared.page_seal"),
    Format("check", "pdf", (".pdf",), "check.pdf_seal"),
    Format("check", "sarif", (".sarif",), "shared.seal"),
    Format("check", "junit", (".xml",), "shared.seal"),
    Format("diff", "text", (".txt",), "diff.text"),
    Format("diff", "json", (".json",), "diff.json"),
    Format("suggest", "text", (".txt",), "suggest.text"),
    Format("suggest", "json", (".json",), "suggest.json"),
    Format("sweep", "text", ()),
    Format("sweep", "csv", (".csv",)),
    Format("sweep", "html", (".html",), "shared.page_seal"),
)


def formats_of(result_type: str) -> dict[str, Format]:
    """By name."""
    return {each.name: each for each in _FORMATS if each.result_type == result_type}


def extensions_of(result_type: str) -> dict[str, Format]:
    return {extension: each for each in formats_of(result_type).values() for extension in each.extensions}


def _in_blocks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """A piece may be a few bytes, which is not worth a write of its own."""
    block = bytearray()
    for piece in pieces:
        block += piece
        if len(block) >= _BLOCK:
            yield bytes(block)
            block.clear()
    yield bytes(block)
