"""What the styles of an OpenDocument spreadsheet say about the meaning of a cell."""

import re
from typing import NamedTuple

from checker.readers.sheets.archive import Attributes
from checker.readers.sheets.rich_text import Font


class NumberStyle(NamedTuple):
    is_scaled: bool = False
    before: str = ""
    after: str = ""


class Styles:
    def __init__(self) -> None:
        self.hidden: set[str] = set()  # of sheets
        self._name = ""
        self._fonts: dict[str, Attributes] = {}
        self._number_styles: dict[str, str] = {}  # of each cell style
        self._scaling: set[str] = set()  # number styles that divide, or put a mark among the digits
        self._texts: dict[str, list[str]] = {}  # what a number style with no conditions shows before and after them
        self._is_in_text = self._is_past_digits = False

    def open(self, tag: str, attributes: Attributes) -> None:
        if tag in ("style:style", "style:default-style") or (tag.startswith("number:") and tag.endswith("-style")):
            self._name = attributes.get("style:name", "")
            self._number_styles[self._name] = attributes.get("style:data-style-name", "")
            self._texts[self._name], self._is_past_digits = ["", ""], False
        elif tag == "number:text":
            self._is_in_text = True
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
        self._is_past_digits |= tag in ("number:number", "number:fraction", "number:scientific-number")
        if tag == "style:map":
            self._texts[self._name] = ["", ""]

    def add_text(self, text: str) -> None:
        if self._is_in_text and (texts := self._texts.get(self._name)):
            texts[self._is_past_digits] = (texts[self._is_past_digits] + text)[:100]

    def close(self, tag: str, text: str) -> None:
        self._is_in_text = False

    def number_style(self, style: str) -> NumberStyle:
        if not style or not (name := self._number_styles.get(style)):
            return NumberStyle()
        return NumberStyle(name in self._scaling, *self._texts.get(name, ()))

    def font(self, style: str, around: Font) -> Font:
        font, properties = around, self._fonts.get(style, {})
        if position := properties.get("style:text-position"):
            height = -1 if position.startswith(("sub", "-")) else 0 if re.match(r"0+(\.0*)?%", position) else 1
            font = font._replace(height=height)
        line = properties.get("style:text-line-through-style")
        return font._replace(is_struck=line != "none") if line else font
