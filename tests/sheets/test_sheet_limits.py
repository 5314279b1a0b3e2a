"""Files that are too large, locked or damaged get a message."""

import random
import struct
import tracemalloc
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter
import xlwt

from checker.errors import InputError
from checker.readers import read_designs
from checker.readers.sheets import read_sheets
from checker.run.prepare import read_source

ROWS = [["Field", "Value"], ["x", 1]]
SHEET = "xl/worksheets/sheet1.xml"


def rewritten(file, part, change, method=ZIP_DEFLATED):
    with ZipFile(file) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts.pop(part))
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
        archive.writestr(part, changed, method)
    return file


def refused(file, message):
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=message):
            read_designs(*read_source(file))
        assert tracemalloc.get_traced_memory()[1] < 20_000_000
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(("extension", "part"), [("xlsx", SHEET), ("ods", "content.xml")])
def test_a_zip_bomb_even_with_a_lying_header(sheet, extension, part):
    file = rewritten(sheet(ROWS, extension), part, lambda xml: xml + b" " * 40_000_000)
    refused(file, "unpacks to over 20 MB")
    content = bytearray(file.read_bytes())
    struct.pack_into("<I", content, content.rindex(b"PK\x01\x02") + 24, 5000)
    file.write_bytes(content)
    refused(file, "damaged")


def test_a_packing_that_has_no_bound(sheet):
    refused(rewritten(sheet(ROWS), SHEET, lambda xml: xml, ZIP_BZIP2), "damaged")


def test_entities_and_deep_nesting(sheet):
    refused(rewritten(sheet(ROWS), SHEET, lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "damaged")
    refused(rewritten(sheet(ROWS), SHEET, lambda xml: b"<a>" * 1000), "100 levels")


def test_a_far_cell_costs_nothing(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        page = book.add_worksheet()
        page.write_row("A1", ROWS[0])
        page.write_row("A1048576", ROWS[1])
        page.write("XFD1048576", "far")
    refused(tmp_path / "a.xlsx", "Sheet1!XFD1048576: 'far' is in a column with no heading")


def test_far_cells_of_an_xls_file(tmp_path):
    book = xlwt.Workbook()
    page = book.add_sheet("Design")
    for row in range(8000):
        page.write(row, 255, 1)
    book.save(tmp_path / "a.xls")
    refused(tmp_path / "a.xls", "unpacks to over")


def test_repeated_rows_and_columns_count_only_if_filled(sheet):
    def repeated(content):
        row = (
            b'<table:table-row table:number-rows-repeated="1000000">'
            b'<table:table-cell table:number-columns-repeated="16384">%s</table:table-cell></table:table-row>'
        )
        end = b"</table:table>"
        return rewritten(sheet(ROWS, "ods"), "content.xml", lambda xml: xml.replace(end, row % content + end))

    assert read_designs(*read_source(repeated(b"")))[0].data == {"x": "1"}
    refused(repeated(b"<text:p>a</text:p>"), "more than 100000 filled cells")


def test_the_number_of_designs_and_of_sheets(sheet):
    def designs(count):
        return sheet([["Field", *(f"L{n}" for n in range(count))], ["x", *[1] * count]], "csv")

    assert len(read_designs(*read_source(designs(200)))) == 200
    refused(designs(201), "more than 200 designs")
    refused(sheet({f"S{n}": [] for n in range(201)}, "ods"), "more than 200 sheets")


def test_a_password(sheet):
    entry = b"<manifest:encryption-data/></manifest:manifest>"
    locked = rewritten(
        sheet(ROWS, "ods"), "META-INF/manifest.xml", lambda xml: xml.replace(b"</manifest:manifest>", entry)
    )
    refused(locked, "protected by a password")
    file = sheet(ROWS, "xls")
    plain = file.read_bytes()
    file.write_bytes(plain.replace(b"\xe1\x00\x02\x00", b"\x2f\x00\x02\x00", 1))  # the second record becomes FILEPASS
    refused(file, "protected by a password")
    file.write_bytes(
        plain.replace("Workbook".ljust(16, "\0").encode("utf-16-le"), "EncryptedPackage".encode("utf-16-le"))
    )
    refused(file, "protected by a password")


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods", "csv"])
def test_damage_gives_a_design_or_a_message(sheet, extension):
    content, chance, refusals = sheet(ROWS, extension).read_bytes(), random.Random(8), 0
    for _ in range(200):
        damaged = bytearray(content)
        for _ in range(chance.randint(1, 8)):
            damaged[chance.randrange(len(damaged))] = chance.randrange(256)
        try:
            assert read_sheets(bytes(damaged), "a")
        except InputError:
            refusals += 1
    assert refusals
