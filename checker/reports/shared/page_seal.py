"""A digest in the last line of an HTML page, which shows whether somebody has edited the page."""

from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import BinaryIO

from checker.reports.shared.seal import ending_of, ends_as_sealed

_MARK = b"<!-- liftcheck "


def sealed_page(page: Iterable[str]) -> Iterator[bytes]:
    # A file name that is not UTF-8 brings lone surrogates, which no stream can write.
    return _sealed(text.encode("utf-8", "backslashreplace") for text in page)


def is_unedited_report(stream: BinaryIO) -> bool:
    ending = ending_of(stream, len(b"".join(_sealed(()))))
    return ending.startswith(_MARK) and ends_as_sealed(stream, ending, _sealed)


def _sealed(page: Iterable[bytes]) -> Iterator[bytes]:
    digest = sha256()
    for piece in page:
        digest.update(piece)
        yield piece
    yield _MARK + f"{digest.hexdigest()} -->\n".encode()
