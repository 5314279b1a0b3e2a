"""A cell is read as the number that it shows, or refused. It is never read as another."""

from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf.config import ConfigItem, ConfigItemSet
from odf.number import Number, NumberStyle, Text
from odf.opendocument import load
from odf.style import Style, TextProperties
from odf.table import TableCell
from odf.text import P, Span

import checker
from checker.errors import InputError
from checker.readers import read_designs
from checker.run.prepare import read_source

HEADER = ["Field", "Value", "Unit"]
BEAM = [HEADER, ["kind", "assembly"], ["members.beam.material", "A36"]]
ANOTHER_NUMBER = "shows another number"


def read(file, field):
    return checker.check(file).provenance.design.values["members", "beam", field]


def stated(file):
    (document,) = read_designs(*read_source(file))
    return document.data["x"]


def ods_number(number, shown, **attributes):
    cell = TableCell(**{"valuetype": "float", "value": number} | attributes)
    cell.addElement(P(text=shown))
    return cell


@pytest.fixture(params=["xlsx", "xls", "ods"])
def beam(request, sheet):
    """Excel's files hold the format, and an OpenDocument file holds what the format shows."""

    def write(field, number, code, shown, unit=None):
        cell = ods_number(number, shown) if request.param == "ods" else (number, code)
        return sheet([*BEAM, [f"members.beam.{field}", cell, unit]], request.param)

    return write


@pytest.mark.parametrize(
    ("field", "number", "code", "shown", "meant"),
    [
        ("moment_x", 40, '"kNm "0', "kNm 40", 40_000),
        ("moment_x", 40, '"[kNm] "0', "[kNm] 40", 40_000),
        ("moment_x", 40, '"M = "0" kNm"', "M = 40 kNm", 40_000),
        ("moment_x", 40, '[>=500]0" Nm";0" kNm"', "40 kNm", 40_000),
        ("moment_x", 700, '[>=500]0" Nm";0" kNm"', "700 Nm", 700),
        ("moment_x", 40, '[<1]0" Nmm";[<100]0" kNm";0" Nm"', "40 kNm", 40_000),
        ("moment_x", 4000, '#\\ ##0" Nm"', "4 000 Nm", 4000),
        ("axial_force", -8, '0" N";-0" kN"', "-8 kN", -8000),
        ("axial_force", -8, '0" kN";(0" kN")', "(8 kN)", -8000),
        ("axial_force", 8, '+0" kN";-0" kN"', "+8 kN", 8000),
        ("length", 50.375, '# ??/16" in"', "50  6/16 in", 1.279525),
        ("length", 50.25, '#-?/4\\"', '50-1/4"', 1.27635),
        ("length", 50.3, '# ?/10" in"', "50 3/10 in", 1.27762),
        ("cycles", 2e6, '#,##0" ciclos"', "2.000.000 ciclos", 2e6),
        ("cycles", 2e6, '"max. "0', "max. 2000000", 2e6),
        ("cycles", 2e6, '"Aprox. "0', "Aprox. 2000000", 2e6),
        ("cycles", 2e6, '"n_total = "0', "n_total = 2000000", 2e6),
        ("cycles", 2e6, '"≤ "0', "≤ 2000000", 2e6),
        ("cycles", 2e6, "0.0E+00", "2.0E+06", 2e6),
        ("cycles", 0, '0;-0;"-"', "-", 0),
        ("cycles", 20, '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)', " $20 ", 20),
    ],
)
def test_a_format_that_shows_the_number(beam, field, number, code, shown, meant):
    assert read(beam(field, number, code, shown), field) == pytest.approx(meant)


@pytest.mark.parametrize(
    ("number", "code", "shown", "message"),
    [
        (2, '0" millones"', "2 millones", "adds words to its number, and shows '2 millones'"),
        (200, '0"k"', "200k", "adds words"),
        (2, '0.0"×10⁶"', "2.0×10⁶", "adds words"),
        (2, '"thousands: "0', "thousands: 2", "adds words"),
        (20, '0" per day"', "20 per day", "adds words"),
        (2, '[<10]0" million";0', "2 million", "adds words"),
        (2, '0"000"', "2000", ANOTHER_NUMBER),
        (2, '"1"0', "12", ANOTHER_NUMBER),
        (2, '0"E6"', "2E6", f"adds words|{ANOTHER_NUMBER}"),
        (25, '0"."0', "2.5", ANOTHER_NUMBER),
        (2, '"-"0', "-2", ANOTHER_NUMBER),
        (-2, "0;0", "2", ANOTHER_NUMBER),
        (2000, "0,", "2", ANOTHER_NUMBER),
        (2000, "[>999]0.0,;0", "2.0", ANOTHER_NUMBER),
        (0, '0;-0;"unlimited"', "unlimited", ANOTHER_NUMBER),
    ],
)
def test_a_format_that_shows_another_number(beam, number, code, shown, message):
    with pytest.raises(checker.DesignError, match=f"Design!B4: members.beam.cycles: .*({message})"):
        checker.check(beam("cycles", number, code, shown))


def test_thousandths_in_an_ods_file_are_not_taken_for_marked_thousands(sheet):
    book = load(file := sheet([HEADER, ["x", ods_number(2500, "2.500 kN", stylename="ce1")]], "ods"))
    assert stated(file) == "2500 kN"
    (thousands := NumberStyle(name="N1")).addElement(Number(decimalplaces=3, displayfactor=1000))
    for style in (thousands, Style(name="ce1", family="table-cell", datastylename="N1")):
        book.automaticstyles.addElement(style)
    book.save(str(file))
    with pytest.raises(InputError, match=ANOTHER_NUMBER):
        stated(file)


@pytest.mark.parametrize("saved", ["", "40", "40.0", "40 kNm"])
def test_an_ods_style_counts_where_the_shown_text_was_not_saved(sheet, saved):
    book = load(file := sheet([HEADER, ["x", ods_number(40, saved, stylename="ce1")]], "ods"))
    (moment := NumberStyle(name="N1")).addElement(Number(decimalplaces=0))
    moment.addElement(Text(text=" kNm"))
    book.styles.addElement(moment)
    book.automaticstyles.addElement(Style(name="ce1", family="table-cell", datastylename="N1"))
    book.save(str(file))
    assert stated(file) == "40 kNm"


def test_a_unit_before_the_digits_meets_the_unit_column(beam):
    with pytest.raises(checker.DesignError, match="the cell says 'kNm' and the unit column says 'Nm'"):
        checker.check(beam("moment_x", 40, '"kNm "0', "kNm 40", "Nm"))


@pytest.mark.parametrize("extension", ["xlsx", "xls"])
def test_the_format_of_a_text_cell(sheet, extension):
    assert stated(sheet([HEADER, ["x", ("40", '@" kNm"')]], extension)) == "40 kNm"
    with pytest.raises(InputError, match="the cell says 'kNm'"):
        stated(sheet([HEADER, ["x", ("40", '0;0;0;@" kNm"'), "Nm"]], extension))


def test_a_number_that_its_format_blanks_is_a_hidden_cell(sheet):
    assert "hidden cells" in read_designs(*read_source(sheet([HEADER, ["x", (4, ";;;")]])))[0].notices[0]


@pytest.mark.parametrize(("code", "is_refused"), [('0" kNm"', True), ("0,", True), ('0.00" Nm"', False)])
def test_a_conditional_format(tmp_path, code, is_refused):
    with xlsxwriter.Workbook(file := tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER)
        page.write(1, 0, "x")
        page.write(1, 1, 40, book.add_format({"num_format": '0" Nm"'}))
        style = book.add_format({"num_format": code})
        page.conditional_format("B2:B9", {"type": "cell", "criteria": "<", "value": 99, "format": style})
    if is_refused:
        with pytest.raises(InputError, match=ANOTHER_NUMBER):
            stated(file)
    else:
        assert stated(file) == "40 Nm"


@pytest.fixture(params=["xlsx", "xls", "ods"])
def rich(request, sheet, tmp_path):
    """A beam with one field in pieces. One that starts with ^ is raised, with _ lowered, and with ~ struck out."""

    def xlsx(rows, pieces):
        fonts = {"^": {"font_script": 1}, "_": {"font_script": 2}, "~": {"font_strikeout": True}}
        with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
            page = book.add_worksheet()
            for number, row in enumerate(rows):
                page.write_row(number, 0, row)
            runs = [part for mark, text in pieces for part in (book.add_format(fonts.get(mark, {})), text)]
            page.write_rich_string(len(rows) - 1, 1, *runs)
        return tmp_path / "a.xlsx"

    def xls(rows, pieces):
        fonts = {"^": "escapement superscript", "_": "escapement subscript", "~": "struck_out on"}
        book = xlwt.Workbook()
        page = book.add_sheet("Design")
        for number, row in enumerate(rows):
            for column, text in enumerate(row):
                page.write(number, column, text)
        page.write_rich_text(len(rows) - 1, 1, [(text, xlwt.easyfont(fonts.get(mark, ""))) for mark, text in pieces])
        book.save(tmp_path / "a.xls")
        return tmp_path / "a.xls"

    def ods(rows, pieces):
        fonts = {"^": {"textposition": "super 58%"}, "_": {"textposition": "-33% 58%"}}
        fonts |= {"~": {"textlinethroughstyle": "solid"}, "": {"textposition": "0% 100%"}}
        book = load(file := sheet([*rows[:-1], [*rows[-1], "?"]], "ods"))
        (paragraph := book.getElementsByType(P)[-1]).childNodes.clear()
        for number, (mark, text) in enumerate(pieces):
            (style := Style(name=f"T{number}", family="text")).addElement(TextProperties(**fonts[mark]))
            book.automaticstyles.addElement(style)
            paragraph.addElement(Span(stylename=style, text=text))
        book.save(str(file))
        return file

    def write(field, *texts):
        pieces = [(text[0], text[1:]) if text[0] in "^_~" else ("", text) for text in texts]
        return {"xlsx": xlsx, "xls": xls, "ods": ods}[request.param]([*BEAM, [f"members.beam.{field}"]], pieces)

    return write


@pytest.mark.parametrize(
    ("pieces", "message"),
    [
        (["10", "^7"], "'10⁷' has a superscript"),
        (["2 x 10", "^6"], "a power of ten"),
        (["500", "_1"], "'500₁' is not a bare number"),
        (["~20", "500"], "part of the cell's text is struck out"),
        (["20 ", "~500"], "part of the cell's text is struck out"),
    ],
)
def test_pieces_of_text_are_not_joined_into_another_number(rich, pieces, message):
    with pytest.raises(checker.DesignError, match=f"B4: members.beam.cycles: .*{message}"):
        checker.check(rich("cycles", *pieces))


def test_raised_figures_with_one_meaning_are_read(rich):
    assert read(rich("length", "41", "^1", "/", "_16", " in"), "length") == pytest.approx(41.0625 * 0.0254)
    assert read(rich("moment_x", "9 kg m", "^2", "/s", "^2"), "moment_x") == 9


def test_two_numbers_on_two_lines_are_not_one(sheet):
    with pytest.raises(checker.DesignError, match="is not a number"):
        checker.check(sheet([*BEAM, ["members.beam.cycles", "140\n119"]]))


def rewritten(file, old, new):
    with ZipFile(file) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert any(old in content for content in parts.values())
    with ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content.replace(old, new))
    return file


@pytest.mark.parametrize(
    ("saved", "text"),
    [("a_x2009_b", "a\u2009b"), ("a_xD83D__xDE00_", "a😀"), ("a_xD83D_", "a\ufffd"), ("_x005F_x0041_", "_x0041_")],
)
def test_escapes(sheet, saved, text):
    assert stated(rewritten(sheet([HEADER, ["x", "TEXT"]]), "TEXT", saved)) == text


@pytest.fixture
def formulas(tmp_path):
    """x is a formula. The other sheet holds 4, 50 % and, in A3, a formula that gives 8 but was saved as 7."""

    def write(formula, saved, calculation='fullCalcOnLoad="1"'):
        with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
            page, sums = book.add_worksheet("Design"), book.add_worksheet("My sums")
            page.write_row(0, 0, HEADER)
            page.write(1, 0, "x")
            page.write_formula(1, 1, formula.replace("!", "'My sums'!"), None, saved)
            sums.write(0, 0, 4)
            sums.write(1, 0, 0.5, book.add_format({"num_format": "0%"}))
            sums.write_formula(2, 0, "=A1*2", None, 7)
        return rewritten(tmp_path / "a.xlsx", 'fullCalcOnLoad="1"', calculation)

    return write


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ("=!A1*2.5", 10),
        ("=!$A$1*!A2+10%", 2.1),
        ("=SUM(!A1:A2,1)/2", 2.75),
        ("=-SQRT(!A1)*3^2", -18),
        ("=!A3+1", 9),
        ("=!A1-4", 0),
    ],
)
@pytest.mark.parametrize("calculation", ['fullCalcOnLoad="1"', ""])
def test_a_saved_value_must_be_what_its_formula_gives(formulas, formula, right, calculation):
    (document,) = read_designs(*read_source(formulas(formula, right, calculation)))
    assert (float(document.data["x"]), document.notices) == (right, ())
    with pytest.raises(InputError, match=f"B2: x: the cell's saved value is 8, but its formula gives {right}"):
        stated(formulas(formula, 8, calculation))


@pytest.mark.parametrize("formula", ["=ROUND(!A1,0)", "=-2^2"])  # the second is 4 in a spreadsheet
@pytest.mark.parametrize(
    ("calculation", "notices"),
    [('fullCalcOnLoad="1"', 1), ('calcMode="manual" calcOnSave="0"', 1), ('calcCompleted="0"', 1), ("", 0)],
)
def test_a_formula_that_cannot_be_tested_is_pointed_out_if_it_awaits_calculation(
    formulas, formula, calculation, notices
):
    (document,) = read_designs(*read_source(formulas(formula, 4, calculation)))
    assert document.data == {"x": "4"}
    assert ["may be out of date: Design!B2" in notice for notice in document.notices] == [True] * notices


def test_a_stand_in_under_manual_calculation(formulas):
    with pytest.raises(InputError, match="no saved value"):
        stated(formulas("=ROUND(!A1,0)", 0, 'calcMode="manual" calcOnSave="0"'))


def test_precision_as_shown_is_not_taken_for_staleness(formulas):
    assert stated(formulas("=10/3", 3.33, 'fullPrecision="0"')) == "3.33"


@pytest.mark.parametrize("has_stand_ins", [True, False])
def test_the_later_cells_of_an_array_formula(tmp_path, has_stand_ins):
    with xlsxwriter.Workbook(file := tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER)
        page.write_column(1, 0, ["x", "y"])
        page.write_array_formula("B2:B3", "{={5;6}*2}", None, 10)
    if not has_stand_ins:
        rewritten(file, '<c r="B3"><v>0</v></c>', "")
    with pytest.raises(InputError, match="B3: y: the cell's formula has no saved value"):
        read_designs(*read_source(file))


def test_a_shared_formula_is_tested_in_each_of_its_cells(sheet):
    file = sheet([HEADER, ["x", 3], ["y", 6], ["z", 13]])
    rewritten(file, "<v>6</v></c></row>", '<f t="shared" ref="B3:B4" si="0">B2*2</f><v>6</v></c></row>')
    rewritten(file, "<v>13</v>", '<f t="shared" si="0"/><v>13</v>')
    with pytest.raises(
        InputError, match=r"^[^\n]*B4: z: the cell's saved value is 13, but its formula gives 12[^\n]*$"
    ):
        read_designs(*read_source(file))


def test_the_formulas_of_an_ods_file(sheet):
    with pytest.raises(InputError, match=r"saved value is 3, but its formula gives 7\.5"):
        read_designs(
            *read_source(sheet([HEADER, ["y", 3], ["x", ods_number(3, "3", formula="of:=MAX([.B2];1)*2.5")]], "ods"))
        )
    book = load(file := sheet([HEADER, ["x", ods_number(3, "3", formula="of:=ROUND(3.2)")]], "ods"))
    assert read_designs(*read_source(file))[0].notices == ()
    (settings := ConfigItemSet(name="ooo:configuration-settings")).addElement(
        ConfigItem(name="AutoCalculate", type="boolean", text="false")
    )
    book.settings.addElement(settings)
    book.save(str(file))
    assert "may be out of date: Design!B2" in read_designs(*read_source(file))[0].notices[0]


@pytest.mark.parametrize(("mode", "notices"), [(0, 1), (1, 0)])
def test_manual_calculation_in_an_xls_file(tmp_path, mode, notices):
    book = xlwt.Workbook()
    book.add_sheet("Cover")
    page = book.add_sheet("Design")
    page.calc_mode = mode
    for row, values in enumerate([HEADER, ["x", xlwt.Formula("2*400")]]):
        for column, value in enumerate(values):
            page.write(row, column, value)
    book.save(file := tmp_path / "a.xls")
    empty_text, two = bytes.fromhex("030000000000ffff"), bytes.fromhex("0000000000000040")
    file.write_bytes(file.read_bytes().replace(empty_text, two))
    (document,) = read_designs(*read_source(file))
    assert (document.data, len(document.notices)) == ({"x": "2"}, notices)


@pytest.mark.parametrize(
    ("number", "code", "shown"), [(1.1, "0.00", "1.10"), (7, "000", "007"), (3, '"Rev. "0', "Rev. 3")]
)
@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_free_text_is_kept_as_it_is_shown(sheet, extension, number, code, shown):
    cell = ods_number(number, shown) if extension == "ods" else (number, code)
    report = checker.check(sheet([*BEAM, ["revision", cell], ["author", "Falso"], ["project", "'98"]], extension))
    assert (report.revision, report.author, report.project) == (shown, "Falso", "'98")


def test_a_first_run_with_no_font_has_that_of_its_cell(sheet):
    book = openpyxl.load_workbook(file := sheet([HEADER, ["x", "TEXT"]]))
    book.active["B2"].font = openpyxl.styles.Font(strike=True)
    book.save(file)
    with pytest.raises(InputError, match="struck out"):
        stated(rewritten(file, "<t>TEXT</t>", "<r><t>14</t></r><r><rPr><sz val='11'/></rPr><t>12</t></r>"))
