"""What the styles of an xlsx workbook say about the meaning of a cell: its number format and its font."""

import re

from checker.readers.sheets.archive import Attributes
from checker.readers.sheets.number_formats import format_code
from checker.readers.sheets.rich_text import Font

YES = ("1", "true")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_HEIGHTS = {"superscript": 1, "subscript": -1}


def unescaped(text: str) -> str:
    """Each escape is one unit of UTF-16, so two may make one character."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def with_property(font: Font, tag: str, attributes: Attributes) -> Font:
    if tag == "vertAlign":
        return font._replace(height=_HEIGHTS.get(attributes.get("val", ""), 0))
    return font._replace(is_struck=attributes.get("val", "1") in YES) if tag == "strike" else font


class Styles:
    def __init__(self) -> None:
        self.conditional_codes: list[str] = []  # empty where a conditional style leaves the number format alone
        self._codes: dict[int, str] = {}
        self._fonts: list[Font] = []
        self._styles: list[Attributes] = []
        self._list = ""

    def open(self, tag: str, attributes: Attributes) -> None:
        match self._list, tag:
            case "", "numFmts" | "cellXfs" | "fonts" | "dxfs":
                self._list = tag
            case "numFmts", "numFmt":
                self._codes[int(attributes["numFmtId"])] = unescaped(attributes["formatCode"])
            case "cellXfs", "xf":
                self._styles.append(attributes)
            case "fonts", "font":
                self._fonts.append(Font())
            case "fonts", _ if self._fonts:
                self._fonts[-1] = with_property(self._fonts[-1], tag, attributes)
            case "dxfs", "dxf":
                self.conditional_codes.append("")
            case "dxfs", "numFmt":
                self.conditional_codes[-1] = unescaped(attributes.get("formatCode", ""))

    def close(self, tag: str, text: str) -> None:
        if tag == self._list:
            self._list = ""

    def code_of(self, cell: Attributes) -> str:
        return format_code(int(self._style_of(cell).get("numFmtId", 0)), self._codes)

    def font_of(self, cell: Attributes) -> Font:
        return self._fonts[int(self._style_of(cell).get("fontId", 0))] if self._fonts else Font()

    def _style_of(self, cell: Attributes) -> Attributes:
        return self._styles[int(cell.get("s", 0))] if self._styles else {}
