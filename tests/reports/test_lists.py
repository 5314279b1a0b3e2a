"""The non-conformity list, read back by readers that share no code with its writers."""

import csv
import io
import json
import re
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from itertools import pairwise

import openpyxl
import pytest
from markdown_it import MarkdownIt

import checker
from checker.errors import Problem
from checker.language import say, speaking
from checker.reports.registry import formats_of
from checker.reports.shared.wording import verdict_text
from checker.units import read_unit
from tests.stages import FIXTURES, in_stages

FORMATS = {"markdown": "md", "csv": "csv", "xlsx": "xlsx"}
every_format = pytest.mark.parametrize("form", FORMATS)
checked = cache(checker.check)


def render(form, *reports, unusable=()):
    return checker.render(reports, form, unusable=unusable)


def read_markdown(content):
    tables, rows = {}, []
    tokens = MarkdownIt("commonmark").enable(["table", "strikethrough"]).parse(content.decode())
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            rows = tables[following.content] = []
        elif token.type == "tr_open":
            rows.append([])
        elif token.type in ("th_open", "td_open"):
            assert {child.type for child in following.children} <= {"text"}
            rows[-1].append("".join(child.content for child in following.children))
    return {title: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for title, rows in tables.items()}


def read_csv(content):
    assert content.startswith(b"\xef\xbb\xbf")
    text = content.decode("utf-8-sig")
    header, *rows = csv.reader(io.StringIO(text), delimiter=re.search("[,;]", text)[0])
    tables = {}
    for row in rows:
        tables.setdefault(row[0], []).append(dict(zip(header, row, strict=True)))
    return tables


def read_xlsx(content):
    tables = {}
    for sheet in openpyxl.load_workbook(io.BytesIO(content)):
        assert all(cell.data_type != "f" for row in sheet for cell in row)
        header, *rows = sheet.iter_rows(min_row=4, values_only=True)
        tables[sheet.title] = [dict(zip(header, ("" if c is None else c for c in row), strict=True)) for row in rows]
    return tables


def read(form, *reports, **more):
    return {"markdown": read_markdown, "csv": read_csv, "xlsx": read_xlsx}[form](render(form, *reports, **more))


def items(tables, title):
    return [row for row in tables.get(say(title), []) if row[say("Key")]]


def keys(*reports):
    return [row[say("Key")] for rows in read("csv", *reports).values() for row in rows if row[say("Key")]]


def number(cell):
    return float(re.search(r"-?\d[\d.,e+-]*", cell)[0].replace(",", ".")) if isinstance(cell, str) else cell


def buffer(stroke="119 mm", name="Lift", standards=("en81-20:2020",)):
    buffers = {"car": {"type": "linear", "stroke": stroke}, "counterweight": {"type": "linear", "stroke": "150 mm"}}
    design = {"kind": "traction_lift", "name": name, "rated_speed": "1 m/s", "buffers": buffers}
    if not stroke:
        del buffers["car"]["stroke"]
    return checker.check(design, standards, "buffer.stroke")


@every_format
@pytest.mark.parametrize("voice", [("en", "."), ("es", ",")], ids=["en", "es"])
@pytest.mark.parametrize("fixture", in_stages("goods-lift-640"))
def test_a_list_has_the_statuses_and_numbers_of_the_json(fixture, voice, form):
    report = checked(fixture)
    results = json.loads(render("json", report))["designs"][0]["results"]
    units = [read_unit(result.display_unit) for result in report.results]
    with speaking(*voice):
        tables = read(form, report)
        assert [row[say("Status")] for row in tables[say("Summary")]] == [verdict_text(report)]
        for title, statuses, severities in (
            ("Non-conformities", ["fail"], ["requirement"]),
            ("Advice", ["fail"], ["advisory"]),
            ("Not evaluated", ["error", "out_of_range"], ["requirement", "advisory"]),
        ):
            pairs = zip(results, units, strict=True)
            wanted = [(r, unit) for r, unit in pairs if r["status"] in statuses and r["severity"] in severities]
            for row, (result, unit) in zip(items(tables, title), wanted, strict=True):
                assert (row[say("Rule")], row[say("Component")]) == (result["rule"], result["subject"])
                assert [row[say(heading)] for heading in ("Owner", "Action", "Date")] == ["", "", ""]
                if result["status"] != "fail" or result["value"] is None:
                    assert row[say("Remarks")]
                    continue
                found, limit = unit.from_si(result["value"]), unit.from_si(result["limit"])
                shown = [number(row[say(heading)]) for heading in ("Found", "Limit", "Excess")]
                assert shown[:2] == pytest.approx([found, limit], rel=1e-12 if form == "xlsx" else 5.1e-4)
                assert shown[2] == pytest.approx(abs(found - limit), rel=5.1e-3, abs=1e-9)
        waiting = {(field, r["rule"]) for r in results if r["status"] == "missing" for field in r["missing"]}
        rows = items(tables, "Missing inputs")
        assert {(row[say("Field")], rule) for row in rows for rule in row[say("Rule")].split(", ")} == waiting


def test_a_row_says_what_was_found_against_what():
    (row,) = items(read("markdown", buffer()), "Non-conformities")
    assert (row["Found"], row["Limit"], row["Excess"]) == ("119 mm", "≥ 135 mm", "16 mm")
    assert row["Standard and clause"].startswith("EN 81-20:2020, 5.8.2.1.1.1")
    assert "Design" not in row


@every_format
def test_several_designs_give_one_list_with_a_design_column(form):
    rows = items(read(form, buffer(name="A"), buffer(name="B")), "Non-conformities")
    assert [(int(row["No."]), row["Design"]) for row in rows] == [(1, "A"), (2, "B")]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(("mark", "cells"), [(".", b'"119.5","'), (",", b'"119,5";"')])
def test_the_separator_follows_the_decimal_mark_and_not_the_language(language, mark, cells):
    with speaking(language, mark):
        assert cells in render("csv", buffer("119.5 mm"))


def test_a_key_outlasts_new_values_other_designs_other_editions_and_the_language():
    (key,) = keys(buffer())
    assert keys(buffer("100 mm")) == [key]
    assert keys(buffer(name="Other"), buffer())[1] == key
    assert keys(buffer(standards=("en81-1:1998", "en81-20:2020")))[1] == key
    with speaking("es", ","):
        assert keys(buffer()) == [key]


def test_keys_are_unique_among_editions_namesakes_and_a_design_given_twice():
    lift = checker.check(FIXTURES[0].with_name("goods-lift-640.yaml"), ["en81-1:1998", "en81-20:2020"])
    found = keys(lift, lift, buffer(), buffer("100 mm"), *map(checked, FIXTURES))
    assert len(set(found)) == len(found) > 100


def test_namesakes_keep_their_keys_in_any_order(buffer_file):
    files = [buffer_file("119 mm", name) for name in ("a.yaml", "b.yaml")]
    first, second = (checker.check(file, select="buffer.stroke", overrides={"name": "Lift"}) for file in files)
    assert keys(first, second) == keys(second, first)[::-1]


@every_format
def test_an_empty_list_does_not_read_as_conforming_unless_the_check_was_complete(form):
    def text(*reports, **more):
        return str(read(form, *reports, **more)) if form == "xlsx" else render(form, *reports, **more).decode()

    warning, bad = "does not show conformity", [Problem("no unit", file="bad.yaml")]
    assert warning not in text(buffer("140 mm"))
    assert "--select buffer.stroke" in text(buffer("140 mm"))
    assert warning in text(buffer(""))
    assert warning in text(unusable=bad)
    assert warning in text(buffer("140 mm"), unusable=bad)
    row = read(form, buffer("140 mm"), unusable=bad)["Summary"][1]
    assert (row["File"], row["Status"][:11], row["Remarks"]) == ("bad.yaml", "NOT CHECKED", "bad.yaml: no unit")


@every_format
def test_a_check_that_breaks_down_is_listed_apart(form, only_rules, rule, check_lift):
    only_rules(rule("rated_speed / (rated_speed - 1 m/s) <= 2"))
    tables = read(form, check_lift({"rated_speed": "1 m/s"}))
    assert [row["Status"] for row in items(tables, "Not evaluated")] == ["Calculation error"]
    assert items(tables, "Non-conformities") == []


def test_a_value_on_a_limit_that_is_not_allowed_says_so(only_rules, rule, check_lift):
    only_rules(rule("rated_speed < 1 m/s"))
    (row,) = items(read("xlsx", check_lift({"rated_speed": "1 m/s"})), "Non-conformities")
    assert (row["Must be"], row["Excess"], row["Remarks"]) == ("<", 0, "the limit itself is not allowed")


@pytest.mark.parametrize("stroke", ["134.95 mm", "134.99 mm", "134.995 mm", "134.9995 mm", "134.999999 mm"])
def test_a_failure_never_shows_as_equal_to_its_limit(stroke):
    for form in ("markdown", "csv"):
        (row,) = items(read(form, buffer(stroke)), "Non-conformities")
        assert number(row["Found"]) < number(row["Limit"])
    sheet = openpyxl.load_workbook(io.BytesIO(render("xlsx", buffer(stroke))))["Non-conformities"]
    cells = {heading.value: cell for heading, cell in zip(sheet[4], sheet[5], strict=True)}
    found, limit, excess = (
        Decimal(f"{cells[name].value:.15g}").quantize(Decimal(cells[name].number_format), ROUND_HALF_UP)
        for name in ("Found", "Limit", "Excess")
    )
    assert found < limit
    assert excess > 0


def test_the_workbook_is_set_up_for_use_and_for_print():
    sheet = openpyxl.load_workbook(io.BytesIO(render("xlsx", buffer())))["Non-conformities"]
    assert "DOES NOT CONFORM" in sheet["A2"].value
    assert (sheet.freeze_panes, sheet.print_title_rows) == ("A5", "$1:$4")
    assert sheet.auto_filter.ref == f"A4:{sheet[5][-1].coordinate}"
    assert (sheet.page_setup.orientation, sheet.page_setup.fitToHeight) == ("landscape", 0)
    assert sheet["E5"].alignment.wrap_text
    assert sheet.row_dimensions[5].height >= 3 * 12  # the remedy has 61 characters, in a column of 28


HOSTILE = ["=1+1", "+1", "-1", "@SUM(A1)", "{=1+1}", "<script>", "#panic()", "a|b", "a\\|b", '";=1', "<r>&</r>"]
HOSTILE += ["[a](b) *c* _d_ `e` ~~f~~ &amp;", "https://example.org", "liftcheck-sha256:"]


@every_format
@pytest.mark.parametrize("name", HOSTILE)
def test_a_name_stays_text(form, name):
    reports = buffer(name=name), buffer()
    wanted = f"'{name}" if form == "csv" and name[0] in "=+-@" else name
    assert items(read(form, *reports), "Non-conformities")[0]["Design"] == wanted
    assert formats_of("check")[form].is_unedited_report(io.BytesIO(render(form, *reports)))
    assert b"<script>" not in render("markdown", reports[0])


@every_format
def test_a_file_name_cannot_forge_a_row(form):
    (row,) = read(form, unusable=[Problem("unreadable", file="a\n| b\x00\udcff")])["Summary"]
    assert row["File"] == "a\\n| b\\x00\\udcff"


@every_format
def test_only_the_very_bytes_that_were_written_are_untouched(form):
    content, is_unedited_report = render(form, buffer()), formats_of("check")[form].is_unedited_report
    assert is_unedited_report(io.BytesIO(content))
    assert content == render(form, buffer())
    changed = [content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :] for at in range(0, len(content), 7)]
    assert not any(
        is_unedited_report(io.BytesIO(edit)) for edit in [b"", content[:-1], content + b"\n", b"x" + content, *changed]
    )


@pytest.mark.parametrize("extension", FORMATS.values())
def test_a_list_is_replaced_until_someone_fills_it_in(liftcheck, buffer_file, tmp_path, extension):
    output = tmp_path / f"list.{extension}"
    command = ("check", buffer_file("119 mm"), "--select", "buffer.stroke", "-o", output)
    assert [liftcheck(*command).exit_code, liftcheck(*command, "--lang", "es").exit_code] == [1, 1]
    if extension == "xlsx":
        book = openpyxl.load_workbook(output)
        book.worksheets[1][5][-3].value = "Workshop"
        book.save(output)
    else:
        output.write_bytes(output.read_bytes().replace(b"|  |", b"| Workshop |", 1).replace(b'""', b"Workshop", 1))
    filled_in = output.read_bytes()
    assert liftcheck(*command).exit_code == 2
    assert output.read_bytes() == filled_in
