import os
import re
from collections import Counter

import openpyxl
import pytest

import checker
from checker.cli.output import write_file
from checker.errors import InputError
from checker.model.fields.schema import pattern_of, schema_of
from checker.model.kinds import KINDS
from checker.model.machine import model_of
from checker.readers import read_designs, read_yaml
from checker.run.prepare import read_source
from checker.starters.fields import designations
from checker.starters.outline import example_outline

every_kind = pytest.mark.parametrize("kind", KINDS)
every_format = pytest.mark.parametrize(
    ("extension", "lang"), [("yaml", "es"), ("xlsx", "en"), ("xlsx", "es"), ("csv", "es")]
)
KEY_LINE = re.compile(r"( *)(# )?(\w+):")


@pytest.fixture
def new(liftcheck, tmp_path):
    def write(kind, extension, *options):
        file = tmp_path / f"design.{extension}"
        assert liftcheck("new", kind, "-o", file, *options).exit_code == 0
        return file

    return write


def outcomes(report):
    return Counter((r.rule, r.subject, r.status, r.value, r.limit) for r in report.results)


def paths_of(lines):
    """The path that each line of a YAML starter stands for, by its index."""
    path, paths = (), {}
    for index, line in enumerate(lines):
        if key := KEY_LINE.match(line):
            paths[index] = path = (*path[: len(key[1]) // 2], key[3])
    return paths


def leaves(data, path=()):
    if isinstance(data, dict):
        return {leaf: value for key, inner in data.items() for leaf, value in leaves(inner, (*path, key)).items()}
    return {path: data}


@every_kind
@every_format
def test_an_untouched_starter_is_incomplete_and_states_nothing(new, liftcheck, kind, extension, lang):
    file = new(kind, extension, "--lang", lang, "--all")
    assert liftcheck("check", file).exit_code == 3
    report = checker.check(file)
    bare = checker.check({"format": 2, "kind": kind, "standards": report.standards, **KINDS[kind].given})
    assert outcomes(report) == outcomes(bare)


@every_kind
@every_format
def test_the_example_gives_the_results_of_its_fixture(new, root, kind, extension, lang):
    report = checker.check(new(kind, extension, "--example", "--lang", lang))
    assert report.verdict == "conforms"
    assert outcomes(report) == outcomes(checker.check(root / "fixtures" / f"{KINDS[kind].example}.yaml"))


@every_kind
def test_the_wheel_packs_the_example(root, kind):
    assert f'"checker/fixtures/{KINDS[kind].example}.yaml"' in (root / "pyproject.toml").read_text("utf-8")


@every_kind
def test_every_field_has_a_line_that_works_when_uncommented(liftcheck, kind):
    lines = liftcheck("new", kind, "--all").stdout.splitlines()
    paths, schema = paths_of(lines), schema_of(model_of(kind))
    writable = {pattern for pattern, field in schema.items() if not field.from_row}
    assert {pattern_of(path, schema) for path in paths.values()} | {("standards",)} == writable
    for index, path in paths.items():
        # The lines of its own top-level section, with it and those around it uncommented.
        text = "\n".join(
            KEY_LINE.sub(r"\1\3:", lines[at], count=1) if path[: len(other)] == other else lines[at]
            for at, other in paths.items()
            if other[0] == path[0] and (path[: len(other)] == other or not KEY_LINE.match(lines[at])[2])
        )
        assert path in read_yaml(text, "").lines, lines[index]


@every_kind
def test_every_field_has_a_row_that_works_when_filled(new, kind):
    file, schema = new(kind, "xlsx"), schema_of(model_of(kind))
    singles = {pattern for pattern, field in schema.items() if field.kind not in ("section", "parts")}
    singles -= {pattern for pattern, field in schema.items() if field.from_row}
    book = openpyxl.load_workbook(file)
    for field, value, *_ in book.worksheets[0].iter_rows(min_row=5):
        if pattern_of(tuple(field.value.split(".")), schema) in singles:
            value.value = "7"
    book.save(file)
    assert {pattern_of(path, schema) for path in leaves(read_designs(*read_source(file))[0].data)} | {
        ("standards",)
    } == singles


@every_kind
def test_the_first_rows_give_a_first_result(new, kind):
    file, schema = new(kind, "xlsx"), schema_of(model_of(kind))
    assert {tuple(pattern.split(".")) for pattern in KINDS[kind].first_fields.split()} <= set(schema)
    known = {}
    for line in (line for top in example_outline(kind).lines for line in top.with_descendants() if line.value):
        known.setdefault(
            (*line.entry.pattern, "designation") if line.entry.field.catalog else line.entry.pattern, line.value
        )
    book = openpyxl.load_workbook(file)
    rows = list(book.worksheets[0].iter_rows(min_row=5))
    first = rows[: next(at for at, row in enumerate(rows) if row[0].value.startswith(("Next", "Less")))]
    assert len(first) < 40
    for field, value, unit, *_ in first:
        if value.value is None and (typed := known.get(pattern_of(tuple(field.value.split(".")), schema))):
            value.value, unit.value = typed, None
    book.save(file)
    assert sum(result.status == "pass" and result.value is not None for result in checker.check(file).results) >= 3


def test_the_short_yaml_starter_points_to_the_rest(liftcheck):
    text = liftcheck("new", "traction_lift").stdout
    stated = {path: value for path, value in leaves(read_yaml(text, "").data).items() if value}
    assert stated == {("format",): "2", ("kind",): "traction_lift", ("standards",): ["en81-20:2020"]}
    assert "well_friction" not in text
    assert "liftcheck new traction_lift --all\n## members, welds" in text


def test_the_workbook_has_units_lists_and_text_cells(new):
    book = openpyxl.load_workbook(new("traction_lift", "xlsx", "--lang", "es"))
    sheet = book["Diseño"]
    rows = {row[0].value: row for row in sheet.iter_rows()}

    def offered(field):
        (rule,) = (rule for rule in sheet.data_validations.dataValidation if rows[field][1].coordinate in rule.sqref)
        return [cell.value for (cell,) in book["Listas"][rule.formula1.partition("!")[2].replace("$", "")]]

    assert [cell.value for cell in rows["Campo"]] == ["Campo", "Valor", "Unidad", "Descripción", "Notas"]
    assert rows["car.mass"][2].value == "kg"
    assert rows["suspension.roping"][1].number_format == rows["rails.car.elongation"][1].number_format == "@"
    assert offered("use") == ["passenger", "goods_passenger", "heavy_goods"]
    assert offered("sheave.groove.hardened") == ["sí", "no"]
    assert "T89/B" in offered("rails.car.profile.designation")
    assert not [name for name in designations("sections") if "{" in name]


@pytest.mark.parametrize("command", [("new", "assembly"), ("schema", "rules")])
def test_no_file_is_replaced(liftcheck, tmp_path, command):
    (file := tmp_path / "mine.yaml").write_text("mine")
    run = liftcheck(*command, "-o", file)
    assert (run.exit_code, file.read_text()) == (2, "mine")
    assert "the file exists" in run.stderr


@pytest.mark.parametrize("has_links", [True, False])
def test_nor_is_one_that_appears_while_the_draft_is_written(tmp_path, monkeypatch, has_links):
    file, link = tmp_path / "mine.yaml", os.link

    def link_too_late(draft, output):
        if output == file:
            file.write_text("mine")
        if not has_links:
            raise PermissionError
        link(draft, output)

    monkeypatch.setattr(os, "link", link_too_late)
    with pytest.raises(InputError, match="the file exists"):
        write_file(file, "starter")
    write_file(tmp_path / "free.yaml", "starter")
    assert {each.name: each.read_text() for each in tmp_path.iterdir()} == {"mine.yaml": "mine", "free.yaml": "starter"}


def test_an_unknown_extension_is_refused(liftcheck, tmp_path):
    run = liftcheck("new", "stairlift", "-o", tmp_path / "lift.docx")
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert ".xlsx" in run.stderr
