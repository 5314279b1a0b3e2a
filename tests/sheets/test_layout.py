"""Rows, columns and cells as people make them: each is read rightly, or refused with its cell."""

import datetime

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf.table import TableCell
from odf.text import P

import checker
from checker.errors import InputError
from checker.readers import read_designs
from checker.run.prepare import read_source

HEADER = ["Field", "Value", "Unit"]
LIFT = [["kind", "traction_lift"], ["standards", "en81-20:2020"]]
WORKBOOKS = ["xlsx", "xls", "ods"]


def data_of(file):
    (document,) = read_designs(*read_source(file))
    return document.data


def refusal(file):
    with pytest.raises(InputError) as raised:
        read_designs(*read_source(file))
    return str(raised.value).replace(f"{file}:", "")


def edited(file, change):
    book = openpyxl.load_workbook(file)
    change(book.active)
    book.save(file)
    return file


def shown_as(text, **attributes):
    cell = TableCell(**attributes)
    cell.addElement(P(text=text))
    return cell


@pytest.mark.parametrize("extension", [*WORKBOOKS, "csv"])
def test_titles_headings_notes_and_any_order_of_columns(sheet, extension):
    rows = [
        ["Ascensor del bloque 2"],
        ["Proyecto", "Norte"],
        [],
        ["Descripción", " UNIDAD ", "campo", "Valor:", "Notas", "# Revisó"],
        ["CABINA"],
        [None, None, "Masas, según 5.4"],
        ["Masa", "[kg]", "car.mass", 800, "pesada", "sí"],
        ["Ancho", "m", "car.width"],
        [None, "kg", "# rated_load", 630],
        ["Descripción", " UNIDAD ", "campo", "Valor:", "Notas", "# Revisó"],
        [None, "-", "standards", "a:1; b:2, c d"],
        [None, "kg", "counterweight", "none"],
    ]
    stated = {"car": {"mass": "800 kg"}, "standards": ["a:1", "b:2", "c", "d"], "counterweight": "none"}
    assert data_of(sheet(rows, extension)) == stated


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (1.25, "m", "1.25 m"),
        (0, "mm", "0 mm"),
        (0.1 + 0.2, None, "0.3"),
        ("1,6", "m/s", "1,6 m/s"),
        ("1 1/2", "in", "1 1/2 in"),
        ("8 mm", "mm", "8 mm"),
        ("370 N/mm2", "MPa", "370 N/mm2"),
        ((0.07, "0%"), None, "7 %"),
        ((0.985, "0.0%"), "%", "98.5 %"),
        ((5, '0"%"'), None, "5 %"),
        (5, "%", "5 %"),
        ((8, '0 "mm"'), None, "8 mm"),
        ((8, '0 "days"'), None, "8 days"),
        ((1250.26, "#,##0"), "kg", "1250.26 kg"),
        ((0.3125, "# ??/??"), "in", "0.3125 in"),
        ((21e4, "0.0E+00"), "MPa", "210000 MPa"),
        (True, None, "true"),
        ("FALSO", None, "false"),
        ("= rated_load / 2", "kg", "= rated_load / 2"),
        ("'= rated_load", None, "= rated_load"),
    ],
)
@pytest.mark.parametrize("extension", ["xlsx", "xls"])
def test_a_value_and_its_unit(sheet, extension, value, unit, text):
    assert data_of(sheet([HEADER, ["x", value, unit]], extension)) == {"x": text}


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["x", "8 mm", "cm"]], "B2: x: the cell says 'mm' and the unit column says 'cm'"),
        ([["x", (8, '0 "mm"'), "cm"]], "B2: x: the cell says 'mm'"),
        ([["x", (0.5, "0%"), "kg"]], "B2: x: the cell says '%'"),
        ([["x", (4500, '0.0, "kN"')]], "B2: x: the cell's format shows another number"),
        ([["x", "= 2 * 4", "%"]], "B2: x: the unit column does not apply"),
        ([["x", 1, "500 kg"]], "C2: x: the unit column holds '500 kg'"),
        ([["x", None, 800]], "C2: x: the unit column holds '800'"),
        ([["x", (121 / 1440, "h:mm")]], "B2: x: the spreadsheet has made a time of this cell. Format the cell as text"),
        ([["x", (1.0007, "[h]:mm:ss")]], "B2: x: the spreadsheet has made a time"),
        ([["x", (46158, "d-mmm"), "in"]], "B2: x: the spreadsheet has made a date"),
        ([["x", "#¡REF!"]], "B2: x: the cell holds the error"),
        ([["#REF!", 1]], "A2: the cell holds the error"),
        ([["x", 1], [None, 2]], "B3: the value has no field"),
        ([["x", 1], ["x", 1]], "B3: x: the field is given twice, first in Design!B2"),
        ([["x", "T70"], ["x.designation", "T89"]], "B3: x.designation: the field is given twice"),
        ([["x.mass", 1], ["x", "none"]], "B3: x: the part is declared absent"),
        ([["x", 1, None, 2]], "D2: '2' is in a column with no heading"),
        ([["car.mass: 800 kg"]], "A2: 'car.mass: 800 kg' is a field and its value in one cell"),
        ([["car..mass", 1]], "A2: 'car..mass' is not a field"),
        ([["x", 1], ["Field", "Unit", "Value"]], "A3: a second header differs"),
    ],
)
@pytest.mark.parametrize("extension", ["xlsx", "xls"])
def test_what_could_be_misread_is_refused(sheet, extension, rows, message):
    assert f"Design!{message}" in refusal(sheet([HEADER, *rows], extension))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["Field", "Value", "Revised"], ["x", 1, 2]], "C1: the column 'Revised' may hold notes or a design"),
        ([["Field", "A", "a"], ["x", 1, 2]], "C1: two columns are headed 'a'"),
        ([["Field", "Value", "Field", "Value"]], "C1: two columns are headed 'Field'"),
        ([["Field", "A", "Unit", "B"], ["x", 1, "m", 2]], "C1: it is not clear which design"),
        ([["Field", "Notes"], ["x", 1]], "A1: the header has no column of values"),
        ([["car.mass", 800], HEADER, ["x", 1]], "A1: car.mass: the field has no header row above it"),
        ([["a", "b"]], "the file has no header row"),
        ([HEADER, ["x"]], "the design is empty"),
    ],
)
def test_a_doubtful_header_is_refused(sheet, rows, message):
    assert message in refusal(sheet(rows))


def test_all_faults_come_in_one_run(sheet):
    assert refusal(sheet([HEADER, ["x", "#N/A"], [None, 2], ["y", "1 m", "kg"]])).count("Design!B") == 3


@pytest.mark.parametrize("order", [1, -1])
def test_a_catalog_part_with_a_property_replaced(sheet, order):
    rows = [["material", "S275"], ["material.yield_strength", 245, "MPa"]][::order]
    assert data_of(sheet([HEADER, *rows])) == {"material": {"designation": "S275", "yield_strength": "245 MPa"}}


@pytest.mark.parametrize("extension", WORKBOOKS)
@pytest.mark.parametrize("mark", [None, "point", "comma"])
def test_a_stored_number_has_no_decimal_mark_to_doubt(sheet, extension, mark):
    rows = [HEADER, *LIFT, ["decimal_mark", mark], ["car.mass", 812.125, "kg"], ["rated_load", 12.125, "kg"]]
    values = checker.check(sheet([*rows, ["rated_speed", 1.25, "m/s"]], extension)).provenance.design.values
    assert (values["car", "mass"], values["rated_load",], values["rated_speed",]) == (812.125, 12.125, 1.25)


@pytest.mark.parametrize("load", ["1,250", "12.125"])
def test_semicolons_do_not_settle_the_decimal_mark(tmp_path, load):
    file = tmp_path / "lift.csv"
    file.write_text(f"Campo;Valor;Unidad\nkind;traction_lift\nstandards;en81-20:2020\nrated_load;{load};kg\n")
    with pytest.raises(checker.DesignError, match=r"lift.csv:B4: rated_load: .* is ambiguous"):
        checker.check(file)


@pytest.mark.parametrize("extension", WORKBOOKS)
def test_a_claim_has_the_digits_that_its_cell_shows_and_loses_none(sheet, extension):
    rows = [["claims.1.value", (140, "0.0"), "mm"], ["claims.1.limit", (9.7912, "0.00")], ["format", (1, "0.00")]]
    stated = {"claims": {"1": {"value": "140.0 mm", "limit": "9.7912"}}, "format": "1"}
    assert data_of(sheet([HEADER, *rows], extension)) == stated


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_waiver_expires_on_a_real_date(tmp_path, from_1904):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx", {"date_1904": from_1904, "default_date_format": "dd/mm/yy"}) as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER)
        page.write_row(1, 0, ["waivers.1.expires", datetime.date(2027, 2, 1)])
    assert data_of(tmp_path / "a.xlsx") == {"waivers": {"1": {"expires": "2027-02-01"}}}


def test_the_kinds_of_cell_of_an_ods_file(sheet):
    rows = [
        ["a", shown_as("98,5 %", valuetype="percentage", value=0.985)],
        ["b", shown_as("1.250,5 mm", valuetype="float", value=1250.5)],
        ["c", shown_as("6", valuetype="float", value=6, formula="of:=2*3")],
        ["d", shown_as("0", valuetype="float", value="0", formula="of:=FALSE()")],
        ["waivers.1.expires", shown_as("01/02/27", valuetype="date", datevalue="2027-02-01")],
    ]
    stated = {"a": "98.5 %", "b": "1250.5 mm", "c": "6", "d": "false", "waivers": {"1": {"expires": "2027-02-01"}}}
    assert data_of(sheet([HEADER, *rows], "ods")) == stated
    for cell, message in [
        (shown_as("02:01", valuetype="time", timevalue="PT02H01M00S"), "made a time"),
        (shown_as("4.5 kN", valuetype="float", value=4500), "shows another number"),
        (shown_as("#DIV/0!", valuetype="string", stringvalue="", formula="of:=1/0"), "holds the error"),
        (TableCell(formula="of:=2*3"), "no saved value"),
    ]:
        assert message in refusal(sheet([HEADER, ["x", cell]], "ods"))


def formula_file(tmp_path, *saved):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, HEADER)
        page.write(1, 0, "x")
        page.write_formula(1, 1, "=2*400", None, *saved)
    return tmp_path / "a.xlsx"


def test_a_formula_gives_its_saved_value(tmp_path):
    assert data_of(formula_file(tmp_path, 800)) == {"x": "800"}
    assert "Sheet1!B2: x: the cell holds the error '#REF!'" in refusal(formula_file(tmp_path, "#REF!"))


def test_a_formula_that_was_never_calculated_is_neither_empty_nor_zero(tmp_path):
    assert "B2: x: the cell's formula has no saved value" in refusal(formula_file(tmp_path))  # saved as 0
    assert "no saved value" in refusal(edited(formula_file(tmp_path, 800), lambda page: None))  # saved as nothing
    book = xlwt.Workbook()
    page = book.add_sheet("Design")
    for row, values in enumerate([HEADER, ["x", xlwt.Formula("2*400")], ["y"]]):
        for column, value in enumerate(values):
            page.write(row, column, value)
    page.row(2).set_cell_error(1, "#DIV/0!")
    book.save(tmp_path / "a.xls")
    assert "B2: x: the cell's formula has no saved value" in refusal(tmp_path / "a.xls")
    assert "B3: y: the cell holds the error '#DIV/0!'" in refusal(tmp_path / "a.xls")


def test_hidden_cells_are_read_with_a_notice(sheet):
    def hide(page):
        page.row_dimensions[2].hidden = page.column_dimensions["C"].hidden = True
        page.parent["More"].sheet_state = "hidden"

    sheets = {"Design": [["Field", "A", "B"], ["kind", "a", "b"], ["x", 1, 2]], "More": [["Field", "A"], ["y", 3]]}
    first, second = read_designs(*read_source(edited(sheet(sheets), hide)))
    assert (first.data, second.data) == ({"kind": "a", "x": "1", "y": "3"}, {"kind": "b", "x": "2"})
    assert first.notices == ("hidden cells were read like the others: Design!B2, More!B2",)
    assert second.notices == ("hidden cells were read like the others: Design!C2, Design!C3",)


def test_a_merged_value_or_unit_holds_wherever_it_is_shown(sheet):
    rows = [["Field", "A", "B", "Unit"], ["Masses"], ["x", 1, None, "kg"], ["y", 2, 3], ["z", 4]]
    file = edited(sheet(rows), lambda page: [page.merge_cells(area) for area in ("A2:D2", "B3:C3", "D3:D5")])
    stated = [{"x": "1 kg", "y": "2 kg", "z": "4 kg"}, {"x": "1 kg", "y": "3 kg"}]
    assert [document.data for document in read_designs(*read_source(file))] == stated


def test_each_design_may_have_its_own_units(sheet):
    rows = [["Field", "A", "Unit", "B", "Unit", "C", "Unit"], ["x", 1, "m", 2, "ft"]]
    first, second = read_designs(*read_source(sheet(rows)))
    assert [(each.label, each.data) for each in (first, second)] == [("A", {"x": "1 m"}), ("B", {"x": "2 ft"})]
    assert first.notices == ("'C' has no values, and was not checked",)


@pytest.mark.parametrize("extension", WORKBOOKS)
def test_several_sheets(sheet, extension):
    lift, more, loose = [HEADER, ["kind", "a"]], [HEADER, ["x", 1]], [["car.mass", 800]]
    assert data_of(sheet({"Cover": [["Client", "X"]], "More": more, "Lift": lift}, extension)) == {
        "kind": "a",
        "x": "1",
    }
    assert [each.label for each in read_designs(*read_source(sheet({"N": lift, "S": lift}, extension)))] == ["N", "S"]
    assert "'My sums'!A1: car.mass: the field has no header" in refusal(sheet({"L": lift, "My sums": loose}, extension))
    assert (
        "'#Old' was left out" in read_designs(*read_source(sheet({"L": lift, "#Old": lift}, extension)))[0].notices[0]
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'Field,Value\r\nname,"Nº 1, sur; ""A"""\r\n',
        'Un título, con comas, varias\nCampo;Valor;\nname;"Nº 1, sur; ""A""";\n;;\n',
        'sep=;\r\n"Valor";"Campo"\r\n"Nº 1, sur; ""A""";name',
        'Field\tValue\rname\tNº 1, sur; "A"\r',
    ],
)
def test_csv_dialects(tmp_path, text, encoding):
    for name in ("a.csv", "a.txt", "a.xls"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        assert data_of(tmp_path / name) == {"name": 'Nº 1, sur; "A"'}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Field,Value\nfactor,1,5\n", "C2: '5' is in a column with no heading"),
        ("Field,Value,Unit\nrated_load,1,250 kg\n", "the unit column holds"),
        ("Field,Value,Notes\nfactor,1,5\n", "'1,5' may be one number"),
        ('Field,Value\nname,"open\nx,1\n', "2: the quotes of this row do not match"),
        ("Field,Value\nrated_load;630\n", "a field and its value in one cell"),
    ],
)
def test_a_csv_row_that_split_wrongly(tmp_path, text, message):
    (tmp_path / "a.csv").write_text(text)
    assert message in refusal(tmp_path / "a.csv")


@pytest.mark.parametrize("extension", WORKBOOKS)
@pytest.mark.parametrize("name", ["a.xlsx", "a.xls", "a.csv", "a.yaml"])
def test_the_content_tells_the_format(sheet, tmp_path, extension, name):
    assert data_of(sheet([HEADER, ["x", 1]], extension).rename(tmp_path / name)) == {"x": "1"}
