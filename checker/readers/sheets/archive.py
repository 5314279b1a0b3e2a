"""The XML parts of an xlsx or ods file, streamed so that no size which the file declares is trusted."""

import io
from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from checker.readers.sheets.grid import MOST_CELLS, MOST_UNPACKED, Book

Attributes = dict[str, str]

_CHUNK = 1 << 20
_MOST_ELEMENTS = 3 * MOST_CELLS
_DEEPEST = 100


class Archive:
    def __init__(self, content: bytes, book: Book) -> None:
        self.book = book
        self._zip = ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._unpacked = self._elements = 0

    def has(self, name: str) -> bool:
        return name.lower() in self._parts

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str, str], None] = lambda tag, text: None,
        *,
        between: Callable[[str], None] | None = None,
        prefixes: bool = False,
    ) -> None:
        """`end` gets the text since the last opening tag, unless `between` takes it. Tags lose their prefixes."""
        part = self._parts[name.lower()]
        if part.flag_bits & 1:
            raise self.book.locked()
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # zipfile unpacks the others without a bound
            raise ValueError(part.compress_type)
        if self._unpacked + part.file_size > MOST_UNPACKED:
            raise self.book.too_large()
        pieces: list[str] = []
        depth = 0

        def opened(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            self._elements += 1
            if self._elements > _MOST_ELEMENTS or depth > _DEEPEST:
                raise self.book.too_complex(_MOST_ELEMENTS, _DEEPEST)
            pieces.clear()
            start(tag if prefixes else tag.rpartition(":")[2], attributes)

        def closed(tag: str) -> None:
            nonlocal depth
            depth -= 1
            end(tag if prefixes else tag.rpartition(":")[2], "".join(pieces))

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = opened, closed
        parser.CharacterDataHandler = between or pieces.append
        parser.StartDoctypeDeclHandler = _refuse_entities
        with self._zip.open(part) as stream:  # it gives no more than the declared size, and then fails its checksum
            while chunk := stream.read(_CHUNK):
                self._unpacked += len(chunk)
                if len(chunk) == _CHUNK and b"<" not in chunk:  # one endless tag or text
                    raise ValueError(name)
                parser.Parse(chunk, False)
        parser.Parse(b"", True)


def _refuse_entities(name: str, system: str | None, public: str | None, has_definitions: bool) -> None:
    if has_definitions:
        raise ValueError(name)
