"""What the fuzzers run. Each target gives a result or a clear error; any other exception is a defect."""

import csv
import io
import math
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import checker
from checker.errors import InputError, UnreadableError
from checker.expressions.parser import parse
from checker.expressions.printer import to_text
from checker.model.design import read_design
from checker.model.fields.values import read_in_unit
from checker.readers import Document
from checker.reports.rendering import render_in_view
from checker.reports.shared.view import View
from checker.rulebook.cache import load_catalogs

_CATALOGS = load_catalogs()

QUANTITIES = [
    "1,6 m/s",
    "1 250 kg",
    "2.1e5 MPa",
    "5/16 in",
    '1 1/2"',
    "Ø8 mm",
    "180º",
    "4.500 N",
    "3 kgf/cm2",
    "9 mm^4",
]
FORMULAS = [
    "(car.mass + rated_load) * g / 2 / 1 kN",
    "max(1, sqrt(travel / (1 m)) ^ 2, -exp(sin(30 deg)))",
    "if(rated_speed <= 1 m/s and not given(car), 2, 3)",
    "sum(rail.count for rail in rails if rail == rails.car)",
    'if(sheave.groove.type in ["v", "u"], 1.5, 2)',
]
LIFT = {"kind": "traction_lift", "standards": "en81-20:2020", "rated_load": "630 kg", "rated_speed": "1 m/s"}
ROWS = [["Field", "Value", "Unit"], ["kind", "assembly"], ["steel_method", "asd"], ["members.a.section", "IPE 200"]]
ROWS += [["members.a.length", "1,5", "m"], ["members.a.axial_force", "-40", "kN"], ["members.a.material", "S275"]]
YAML = """kind: assembly
steel_method: asd
members:
  a: &beam {section: IPE 200, material: S275, length: 3 m, supports: pinned, loads: {p: {force: = 2 kg * g, at: 1 m}}}
  b: {<<: *beam, count: 2}
claims: [{rule: member.yield-factor, subject: members.a, value: 2.5}]
waivers:
  - {rule: member.shear, subject: members.b, reason: "Tested", expires: 2030-01-31}
"""
JSON = (
    '{"kind": "assembly", "name": "\\u00f1", "bolts": {"a": {"size": "M16", "grade": 8.8, "count": 4, "shear": null}}}'
)


def quantity(text: str) -> None:
    for customary in ("", "mm", "kg", "N", "MPa", "deg"):
        try:
            assert not math.isnan(read_in_unit(text, customary))
        except UnreadableError as refusal:
            assert refusal.message
            assert refusal.cure
    # In a design, the decimal mark and the field's range have a say too.
    for mark in (None, "comma"):
        with suppress(InputError):
            read_design(Document("", LIFT | {"decimal_mark": mark, "governor": {"pull": text}}, {}), _CATALOGS)


def expression(text: str) -> None:
    try:
        tree = parse(text)
    except UnreadableError as refusal:
        assert refusal.message
        return
    assert parse(to_text(tree)) == tree
    _check(LIFT | {"travel": "9 m", "car": {"mass": "800 kg"}, "required_factor": f"= {text}"}, "rope.count")


def _check(design: Path | dict[str, object], select: str | None = None) -> None:
    try:
        report = checker.check(design, select=select)
    except InputError as refusal:
        assert refusal.problems
        assert all(problem.message for problem in refusal.problems)
        return
    for name in ("text", "json"):
        assert render_in_view([report], name, View(passes=True))


def _file(extension: str, packed: Callable[[bytes], bytes] = bytes) -> Callable[[bytes], None]:
    def target(content: bytes) -> None:
        with TemporaryDirectory() as folder:
            (file := Path(folder, f"design.{extension}")).write_bytes(packed(content))
            _check(file)

    return target


def _text(target: Callable[[str], None]) -> Callable[[bytes], None]:
    return lambda content: target(content.decode("utf-8", "replace"))


def _csv(separator: str) -> bytes:
    csv.writer(stream := io.StringIO(), delimiter=separator).writerows(ROWS)
    return stream.getvalue().encode()


def _workbook_parts() -> dict[str, bytes]:
    from xlsxwriter import Workbook

    with Workbook(stream := io.BytesIO(), {"constant_memory": True}) as book:  # which puts the texts in the sheet
        sheet = book.add_worksheet()
        for line, row in enumerate([*ROWS, ["required_factor", 2.5], ["members.a.count"]]):
            sheet.write_row(line, 0, row)
        sheet.write_formula(line, 1, "=1+1", None, 2)
        book.set_calc_mode("manual")  # or the saved value is marked as stale
    with zipfile.ZipFile(stream) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


_PARTS, _SHEET = _workbook_parts(), "xl/worksheets/sheet1.xml"


def _packed(parts: dict[str, bytes]) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return stream.getvalue()


# A change to packed bytes only breaks their checksum, so the sheet is changed and then packed.
def _workbook_around(sheet: bytes) -> bytes:
    return _packed(_PARTS | {_SHEET: sheet})


def _ods_around(content: bytes) -> bytes:
    return _packed({"META-INF/manifest.xml": b"<manifest/>", "content.xml": content})


def _ods_content() -> bytes:
    def row(texts: list[str], more: str = "") -> str:
        cells = (
            f'<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>' for text in texts
        )
        return f"<table:table-row>{''.join(cells)}{more}</table:table-row>"

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    number = '<table:table-cell office:value-type="float" office:value="2.5"/>'
    number += '<table:table-cell table:number-columns-repeated="99"/>'
    table = f'<table:table table:name="a">{"".join(map(row, ROWS))}{row(["required_factor"], number)}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    return f"<office:document-content {spaces}>{body}</office:document-content>".encode()


def _xls() -> bytes:
    import xlwt

    sheet = (book := xlwt.Workbook()).add_sheet("a")
    for line, row in enumerate(ROWS):
        for place, text in enumerate(row):
            sheet.write(line, place, text)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


# Each with the inputs that a fuzzer starts from.
TARGETS: dict[str, tuple[Callable[[bytes], None], list[bytes]]] = {
    "quantity": (_text(quantity), [text.encode() for text in QUANTITIES]),
    "expression": (_text(expression), [text.encode() for text in FORMULAS]),
    "yaml": (_file("yaml"), [YAML.encode(), YAML.encode("utf-16")]),
    "json": (_file("json"), [JSON.encode()]),
    "csv": (_file("csv"), [_csv(","), _csv(";")]),
    "xls": (_file("xls"), [_xls()]),
    "ods": (_file("ods", _ods_around), [_ods_content()]),
    "xlsx": (_file("xlsx", _workbook_around), [_PARTS[_SHEET]]),
    "archive": (_file("xlsx"), [_workbook_around(_PARTS[_SHEET])]),
}
