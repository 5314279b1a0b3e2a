"""The cells of an OpenDocument spreadsheet. Repeated rows and columns are counted before they are laid out."""

import re
from bisect import bisect_right

from checker.readers.sheets.archive import Archive, Attributes
from checker.readers.sheets.grid import LONGEST_TEXT, Area, Book, Cell
from checker.readers.sheets.ods_numbers import shown_number
from checker.readers.sheets.ods_styles import NumberStyle, Styles
from checker.readers.sheets.rich_text import Font, text_cell

_CELLS = ("table:table-cell", "table:covered-table-cell")
_STYLED_TEXT = ("text:p", "text:span")
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_REFERENCE = re.compile(r"\[\$?([^.\]]*)\.([$A-Z0-9]+)(?::\.([$A-Z0-9]+))?\]")


def read_ods(archive: Archive) -> None:
    def refuse_encryption(tag: str, attributes: Attributes) -> None:
        if tag == "encryption-data":
            raise archive.book.locked()

    setting: Attributes = {}

    def note_setting(tag: str, text: str) -> None:
        archive.book.awaits_calculation |= (setting.pop("config:name", ""), text) == ("AutoCalculate", "false")

    archive.parse("META-INF/manifest.xml", refuse_encryption)
    if archive.has("settings.xml"):
        archive.parse("settings.xml", lambda tag, attributes: setting.update(attributes), note_setting)
    content = _Content(archive.book)
    if archive.has("styles.xml"):
        styles = content.styles
        archive.parse("styles.xml", styles.open, styles.close, between=styles.add_text, prefixes=True)
    archive.parse("content.xml", content.open, content.close, between=content.add_text, prefixes=True)


def _times(attributes: Attributes, name: str) -> int:
    if (times := int(attributes.get(name, 1))) < 1:
        raise ValueError(name)
    return times


class _Content:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.styles = Styles()
        self.style = ""  # of the cell
        self.column_styles: list[tuple[int, str]] = []  # each from that column on
        self.open_fonts = [Font()]  # of the cell, and of the paragraph and the spans within it
        self.row = self.column = self.height = self.declared_columns = 1
        self.is_hidden = self.has_paragraph = False
        self.cell: Attributes = {}
        self.pieces: list[tuple[str, Font]] = []
        self.length = self.paragraphs = 0
        self.asides = 0  # comments and drawings, whose text is not the cell's

    def open(self, tag: str, attributes: Attributes) -> None:
        if self.asides or tag.startswith(("office:annotation", "draw:", "table:dde-link")):
            self.asides += 1
        elif tag in _CELLS:
            self.cell, self.pieces, self.length, self.has_paragraph = attributes, [], 0, False
            at = bisect_right(self.column_styles, self.column, key=lambda start: start[0])
            self.style = attributes.get("table:style-name", self.column_styles[at - 1][1] if at else "")
            self.open_fonts = [self.styles.font(self.style, Font())]
        elif tag in _STYLED_TEXT:
            self.open_fonts.append(self.styles.font(attributes.get("text:style-name", ""), self.open_fonts[-1]))
            if tag == "text:p":
                self.paragraphs += 1
                self.has_paragraph = True
                self.add_text("\n" if self.pieces else "")
        elif tag in _SPACES:
            self.add_text(_SPACES[tag] * min(_times(attributes, "text:c"), 100))
        elif tag == "table:table-row":
            self.column, self.height = 1, _times(attributes, "table:number-rows-repeated")
            self.is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag == "table:table-column":
            first = self.declared_columns
            self.column_styles.append((first, attributes.get("table:default-cell-style-name", "")))
            self.declared_columns += _times(attributes, "table:number-columns-repeated")
            if attributes.get("table:visibility", "visible") != "visible":
                self.book.sheets[-1].hidden_columns.append(range(first, self.declared_columns))
        elif tag == "table:table":
            is_hidden = attributes.get("table:style-name") in self.styles.hidden
            self.book.add_sheet(attributes.get("table:name", ""), is_hidden=is_hidden)
            self.row, self.declared_columns, self.column_styles = 1, 1, []
        elif tag == "table:calculation-settings":
            self.book.rounds_as_shown = attributes.get("table:precision-as-shown") == "true"
        else:
            self.styles.open(tag, attributes)

    def add_text(self, text: str) -> None:
        self.styles.add_text(text)
        if text and self.paragraphs and not self.asides and self.length <= LONGEST_TEXT:
            self.pieces.append((text, self.open_fonts[-1]))
            self.length += len(text)

    def close(self, tag: str, text: str) -> None:
        self.styles.close(tag, text)
        if self.asides:
            self.asides -= 1
        elif tag in _STYLED_TEXT:
            self.open_fonts.pop()
            self.paragraphs -= tag == "text:p"
        elif tag == "table:table-row":
            self.row += self.height
        elif tag in _CELLS:
            width = _times(self.cell, "table:number-columns-repeated")
            cell = _cell(self.cell, text_cell(self.pieces), self.has_paragraph, self.styles.number_style(self.style))
            if cell.text.strip() or cell.kind != "text":
                self._lay_out(cell, width)
            self.column += width

    def _lay_out(self, cell: Cell, width: int) -> None:
        self.book.require_room(self.height * width)
        down, across = (_times(self.cell, f"table:number-{way}-spanned") - 1 for way in ("rows", "columns"))
        for row in range(self.row, self.row + self.height):
            if self.is_hidden:
                self.book.sheets[-1].hidden_rows.add(row)
            for column in range(self.column, self.column + width):
                self.book.put(row, column, cell)
                if down or across:
                    self.book.merge(Area(row, column, row + down, column + across))
                if "table:formula" in self.cell:
                    is_own = (row, column) == (self.row, self.column)
                    self.book.sheets[-1].formulas[row, column] = _in_excel(self.cell["table:formula"]) if is_own else ""


def _in_excel(formula: str) -> str:
    def reference(match: re.Match[str]) -> str:
        return (f"{match[1]}!" if match[1] else "") + ":".join(filter(None, (match[2], match[3])))

    return _REFERENCE.sub(reference, formula.partition("=")[2][:2000]).replace(";", ",")


def _cell(attributes: Attributes, text: Cell, has_paragraph: bool, style: NumberStyle) -> Cell:
    kind, shown = attributes.get("office:value-type"), text.text.strip()
    if attributes.get("calcext:value-type") == "error":
        return Cell("error", shown)
    # LibreOffice saves Excel's TRUE, in a cell with no format, as a formula worth 1.
    if truth := re.fullmatch(r"\w+:=(TRUE|FALSE)\(\)", attributes.get("table:formula", "")):
        return Cell("text", truth[1].lower())
    is_number = kind in ("float", "percentage", "currency")
    if "table:formula" in attributes and (
        "office:value" not in attributes if is_number else not (kind or has_paragraph)
    ):
        return Cell("unsaved")
    if is_number:
        number = float(attributes["office:value"])
        return shown_number(number, shown, style, is_percentage=kind == "percentage")
    if kind == "date":
        return Cell("date", attributes["office:date-value"][:10])
    if kind == "time":
        return Cell("time")
    if kind == "boolean":
        return Cell("text", attributes["office:boolean-value"])
    stated = attributes.get("office:string-value", "").strip()
    if not stated or stated.split() == shown.split():
        return text
    before, found, after = shown.partition(stated)
    return Cell("text" if found or not shown else "scaled", stated, before.strip(), after.strip())
