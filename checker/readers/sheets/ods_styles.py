"""What the styles of an OpenDocument spreadsheet say about the meaning of a cell."""

import re

from checker.readers.sheets.archive import Attributes
from checker.readers.sheets.rich_text import Font


class Styles:
    def __init__(self) -> None:
        self.hidden: set[str] = set()  # of sheets
        self._name = ""
        self._fonts: dict[str, Attributes] = {}
        self._number_styles: dict[str, str] = {}  # of each cell style
        self._scaling: set[str] = set()  # number styles that divide, or put a mark among the digits

    def open(self, tag: str, attributes: Attributes) -> None:
        if tag in ("style:style", "style:default-style") or (tag.startswith("number:") and tag.endswith("-style")):
            self._name = attributes.get("style:name", "")
            self._number_styles[self._name] = attributes.get("style:data-style-name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden.add(self._name)
        elif tag == "style:text-properties" and self._name:
            self._fonts[self._name] = attributes
        elif (
            tag == "number:embedded-text"
            or attributes.get("number:display-factor", "1") != "1"
            or attributes.get("style:apply-style-name") in self._scaling
        ):
            self._scaling.add(self._name)

    def scales(self, style: str) -> bool:
        return bool(style) and self._number_styles.get(style) in self._scaling

    def font(self, style: str, around: Font) -> Font:
        font, properties = around, self._fonts.get(style, {})
        if position := properties.get("style:text-position"):
            height = -1 if position.startswith(("sub", "-")) else 0 if re.match(r"0+(\.0*)?%", position) else 1
            font = font._replace(height=height)
        line = properties.get("style:text-line-through-style")
        return font._replace(is_struck=line != "none") if line else font
