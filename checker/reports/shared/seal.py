"""A seal is a digest inside a report, which shows that nobody has edited it. Only such a report may be replaced."""

import os
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from hashlib import sha256
from typing import BinaryIO

from checker.readers.own_reports import in_every_language

_MARK = b"liftcheck-sha256:"
_DIGITS = 64
_ENDING = 1024  # bytes; every seal lies this near to the end
_BLOCK = 2**20
BLANK_SEAL = _MARK.decode() + "0" * _DIGITS


def sealed(content: bytes) -> bytes:
    """The content with its last seal filled in: the digest of every other byte."""
    return b"".join(sealed_pieces((), content))


def sealed_pieces(body: Iterable[bytes], ending: bytes) -> Iterator[bytes]:
    """As `sealed`, for content that is never held whole. The seal is in its ending."""
    digest = sha256()
    for piece in body:
        digest.update(piece)
        yield piece
    before, mark, rest = ending.rpartition(_MARK)
    after = rest[_DIGITS:]
    digest.update(before + mark + after)
    yield before + mark + digest.hexdigest().encode() + after


def is_unedited_report(stream: BinaryIO) -> bool:
    ending = ending_of(stream)
    return _MARK in ending and ends_as_sealed(stream, ending, partial(sealed_pieces, ending=ending))


def closes_with(stream: BinaryIO, english: str) -> bool:
    """A text report has no seal, and is known only by its last line."""
    return ending_of(stream).endswith(tuple(f"{line}\n".encode() for line in in_every_language(english)))


def ending_of(stream: BinaryIO, length: int = _ENDING) -> bytes:
    stream.seek(max(stream.seek(0, os.SEEK_END) - length, 0))
    return stream.read()


def ends_as_sealed(stream: BinaryIO, ending: bytes, seal: Callable[[Iterable[bytes]], Iterator[bytes]]) -> bool:
    """Whether sealing all that comes before `ending` gives that ending again."""
    length, last = stream.seek(0, os.SEEK_END) - len(ending), b""
    stream.seek(0)
    for piece in seal(stream.read(min(_BLOCK, length - start)) for start in range(0, length, _BLOCK)):
        last = piece
    return last == ending
