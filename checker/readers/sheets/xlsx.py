"""The cells of an xlsx workbook.

Read from its XML because a design needs what the quick libraries drop: they give an error cell and an unsaved formula
as empty, and 5 % as 0.05.
"""

import posixpath

from checker.readers.sheets.archive import Archive, Attributes
from checker.readers.sheets.grid import Area, Cell, position_of
from checker.readers.sheets.number_formats import formatted, formatted_text
from checker.readers.sheets.recalculation import moved
from checker.readers.sheets.rich_text import Font, text_cell
from checker.readers.sheets.xlsx_styles import YES, Styles, unescaped, with_property

_NO = ("0", "false")

Runs = list[tuple[str, Font | None]]  # one with no font has its cell's


def read_xlsx(archive: Archive) -> None:
    main = next(target for kind, target in _relations(archive, "").values() if kind == "officeDocument")
    relations = _relations(archive, main)
    workbook = _Workbook(archive)
    archive.parse(main, workbook.note_setting)
    for kind, target in relations.values():
        if kind == "styles":
            archive.parse(target, workbook.styles.open, workbook.styles.close)
        elif kind == "sharedStrings":
            archive.parse(target, workbook.open_cell, workbook.close_cell)
    for sheet in workbook.sheets:
        kind, target = relations[next(value for name, value in sheet.items() if name.endswith(":id"))]
        if kind == "worksheet":
            archive.book.add_sheet(unescaped(sheet["name"]), is_hidden=sheet.get("state", "visible") != "visible")
            workbook.row = 0
            archive.parse(target, workbook.open_cell, workbook.close_cell)


def _relations(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    folder, name = posixpath.split(part)
    found = {}

    def note(tag: str, attributes: Attributes) -> None:
        if tag == "Relationship":
            target = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
            found[attributes["Id"]] = attributes["Type"].rpartition("/")[2], target

    archive.parse(posixpath.join(folder, "_rels", f"{name}.rels"), note)
    return found


def _area(reference: str) -> Area:
    first, _, last = reference.partition(":")
    return Area(*position_of(first), *position_of(last or first))


class _Workbook:
    def __init__(self, archive: Archive) -> None:
        self.book = archive.book
        self.sheets: list[Attributes] = []
        self.from_1904 = False
        self.styles = Styles()
        self.strings: list[Runs] = []
        self.row = self.column = 0
        self.cell: Attributes = {}
        self.runs: Runs = []
        self.font: Font | None = None
        self.is_phonetic = False
        self.formula: Attributes = {}
        self.shared: dict[str, tuple[str, int, int]] = {}  # formulas, with the cell that each was written for
        self.conditional_areas = ""
        self._joined: dict[tuple[int, Font], Cell] = {}

    def note_setting(self, tag: str, attributes: Attributes) -> None:
        if tag == "sheet":
            self.sheets.append(attributes)
        elif tag == "calcPr":
            is_manual = attributes.get("calcMode") == "manual"
            is_uncalculated = is_manual and attributes.get("calcOnSave") in _NO
            self.book.has_stand_ins = is_uncalculated or attributes.get("fullCalcOnLoad") in YES
            self.book.awaits_calculation = (
                self.book.has_stand_ins or is_manual or attributes.get("calcCompleted") in _NO
            )
            self.book.rounds_as_shown = attributes.get("fullPrecision") in _NO
        self.from_1904 |= attributes.get("date1904") in YES

    def open_cell(self, tag: str, attributes: Attributes) -> None:
        if tag in ("c", "si"):
            self.cell, self.runs, self.font = attributes, [], None
            self.column += 1
            if "r" in attributes:
                self.row, self.column = position_of(attributes["r"])
        elif tag == "f":
            self.formula = attributes
        elif tag in ("r", "rPr"):
            self.font = Font() if tag == "rPr" else None
        elif tag in ("vertAlign", "strike") and self.font is not None:
            self.font = with_property(self.font, tag, attributes)
        elif tag == "rPh":
            self.is_phonetic = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            if attributes.get("hidden") in YES:
                self.book.sheets[-1].hidden_rows.add(self.row)
        elif tag == "col" and attributes.get("hidden") in YES:
            self.book.sheets[-1].hidden_columns.append(range(int(attributes["min"]), int(attributes["max"]) + 1))
        elif tag == "mergeCell":
            self.book.merge(_area(attributes["ref"]))
        elif tag == "sheetCalcPr":
            self.book.sheets[-1].awaits_calculation = attributes.get("fullCalcOnLoad") in YES
        elif tag == "conditionalFormatting":
            self.conditional_areas = attributes.get("sqref", "")
        elif tag == "cfRule" and 0 <= (style := int(attributes.get("dxfId", -1))) < len(self.styles.conditional_codes):
            self._doubt_conditional_cells(self.styles.conditional_codes[style])

    def close_cell(self, tag: str, text: str) -> None:
        if tag in ("v", "t") and not self.is_phonetic:
            self.runs.append((unescaped(text), self.font))
        elif tag == "f" and self.cell:
            self._note_formula(text)
        elif tag == "rPh":
            self.is_phonetic = False
        elif tag == "si":
            self.strings.append(self.runs)
        elif tag == "c":
            sheet = self.book.sheets[-1]
            if self.runs or (self.row, self.column) in sheet.formulas:
                sheet.rows.get(self.row, {}).pop(self.column, None)  # what an array formula had put there
                self.book.put(self.row, self.column, self._cell())
            self.cell = {}

    def _note_formula(self, text: str) -> None:
        """The other cells of an array formula do not say that they belong to it."""
        kind, formulas = self.formula.get("t"), self.book.sheets[-1].formulas
        if kind == "shared" and text:
            self.shared[self.formula["si"]] = text, self.row, self.column
        elif kind == "shared":
            first, row, column = self.shared.get(self.formula["si"], ("", 0, 0))
            text = moved(first, self.row - row, self.column - column)
        elif kind in ("array", "dataTable") and ":" in self.formula.get("ref", ""):
            top, left, bottom, right = _area(self.formula["ref"])
            self.book.require_room((bottom - top + 1) * (right - left + 1))
            for row, column in ((row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)):
                formulas[row, column] = text = ""
                self.book.put(row, column, Cell("unsaved"))
        formulas[self.row, self.column] = text

    def _doubt_conditional_cells(self, code: str) -> None:
        """Whether the condition holds is not worked out, so both formats must show the same quantity."""
        rows = self.book.sheets[-1].rows
        for top, left, bottom, right in map(_area, self.conditional_areas.split() if code else ()):
            self.book.count(len(rows) // 100 + 1)
            for cells in (cells for row, cells in rows.items() if top <= row <= bottom):
                self.book.count(len(cells) // 100)
                for column, cell in cells.items():
                    if left <= column <= right and cell.kind == "number" and cell.stored is not None:
                        other = formatted(cell.stored, code, from_1904=self.from_1904)
                        if other[:4] not in (cell[:4], (*cell[:2], "", "")):
                            cells[column] = cell._replace(kind="scaled")

    def _cell(self) -> Cell:
        kind, text = self.cell.get("t", "n"), "".join(text for text, _ in self.runs)
        is_empty_text = kind == "str" and self.runs and not self.book.has_stand_ins
        if not text and not is_empty_text and (self.row, self.column) in self.book.sheets[-1].formulas:
            return Cell("unsaved")
        if kind == "e":
            return Cell("error", text)
        if kind in ("str", "inlineStr") or not text:
            return formatted_text(self._text_of(self.runs), self.styles.code_of(self.cell))
        if kind == "s":
            if (key := (int(text), self.styles.font_of(self.cell))) not in self._joined:
                self._joined[key] = self._text_of(self.strings[key[0]])
            return formatted_text(self._joined[key], self.styles.code_of(self.cell))
        if kind == "b":
            return Cell("text", "true" if text in YES else "false")
        if kind == "d":
            return Cell("date", text[:10]) if text[4:5] == "-" else Cell("time")
        return formatted(float(text), self.styles.code_of(self.cell), from_1904=self.from_1904)

    def _text_of(self, runs: Runs) -> Cell:
        return text_cell((text, font or self.styles.font_of(self.cell)) for text, font in runs)
