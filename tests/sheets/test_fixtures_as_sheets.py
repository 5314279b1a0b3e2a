"""Each fixture, as rows of a spreadsheet, gives the results of its YAML."""

import re
from functools import cache

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.readers import read_file
from checker.readers.sheets import read_book
from tests.stages import FIXTURES, in_stages


def rows_of(data, path=()):
    """Numbers are stored as numbers, with their units in the third column."""
    field = ".".join(path)
    if path == ("standards",):
        yield [field, data if isinstance(data, str) else ", ".join(data)]
    elif isinstance(data, list):
        for number, item in enumerate(data, 1):
            yield from rows_of(item, (*path, str(number)))
    elif data in (None, {}):  # a part of which nothing is stated
        yield [field, "{}"]
    elif isinstance(data, dict):
        for name, item in data.items():
            yield from rows_of(item, (*path, name))
    elif number := re.fullmatch(r"(-?(?:0|[1-9]\d*)(?:\.(\d+))?)(?: ([A-Za-z%]\S*))?", data):
        yield [field, (float(number[1]), f"0.{'0' * len(number[2] or '')}".rstrip(".")), number[3]]
    else:
        yield [field, {"true": True, "false": False}.get(data, data)]


def table_of(fixture):
    return [[fixture.stem], [], ["Field", "Value", "Unit"], *rows_of(read_file(fixture).data)]


@cache
def outcome_of(file):
    report = checker.check(file)
    return (
        (report.name, report.verdict, report.standards, report.revision),
        [(r.rule, r.subject, r.standard, r.status, r.value, r.limit, r.missing) for r in report.results],
        [(claim.name, claim.status, claim.claimed, claim.computed, claim.side) for claim in report.claims],
        [(waiver.rule, waiver.expires, waiver.state) for waiver in report.waivers],
    )


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods", "csv"])
@pytest.mark.parametrize("fixture", in_stages("passenger-lift-630"))
def test_the_results_are_those_of_the_yaml(sheet, fixture, extension):
    assert outcome_of(sheet(table_of(fixture), extension)) == outcome_of(fixture)


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_another_reader_finds_the_same_cells(sheet, extension):
    file = sheet(table_of(FIXTURES[1]), extension)
    rows = CalamineWorkbook.from_path(file).get_sheet_by_index(0).to_python(skip_empty_area=False)
    theirs = {
        (row, column): str(value).lower() if isinstance(value, bool) else value
        for row, values in enumerate(rows, 1)
        for column, value in enumerate(values, 1)
        if value != ""
    }
    ours = {
        (row, column): float(cell.text) if cell.kind == "number" else cell.text
        for row, cells in read_book(file.read_bytes(), "").sheets[0].rows.items()
        for column, cell in cells.items()
    }
    assert ours == theirs
    assert len(ours) > 300
