"""Designs as people type them, each through a file. SI values are from the units' definitions."""

import json
import math

import pytest

import checker
from checker.run.options import Options
from checker.run.prepare import prepare

HEAD = "kind: traction_lift\nstandards: [en81-20:2020]\n"
FORCE, STRESS, TORQUE = "pins.p.force", "rails.car.tensile_strength", "shafts.s.torque"
POWER, ROPE, SPEED = "gears.g.input_power", "suspension.rope.diameter", "rated_speed"


def nested(path, text):
    keys = path.split(".")
    return "\n".join(f"{'  ' * depth}{key}:" for depth, key in enumerate(keys)) + f" {text}\n"


@pytest.fixture
def write(tmp_path):
    def write(text, head=HEAD, name="lift.yaml", encoding="utf-8"):
        (tmp_path / name).write_bytes((head + text).encode(encoding))
        return tmp_path / name

    return write


def value(file, path, **options):
    return prepare(file, Options(**options)).design.values[tuple(path.split("."))]


def problems(file, **options):
    with pytest.raises(checker.DesignError) as refusal:
        checker.check(file, **options)
    assert all(problem.cure for problem in refusal.value.problems)
    return refusal.value.problems


FORMS = [
    (SPEED, 1.6, ["1,6 m/s", "1.6\u00a0m/s", "96 m/min", "1,6 m/seg", "1.6 m/seg.", "“1.6 m/s”"]),
    ("rated_load", 1250, ["1 250 kg", "1\u202f250 kg", "1.25 t", "1250 Kg", "1250 kgs", "1250kg.", "1,25 toneladas"]),
    ("rated_load", 453.59237, ["1000 lb", "1000 lbs"]),
    ("rails.car.elastic_modulus", 2.1e11, ["2.1e5 MPa", "2,1E5 Mpa", "2.100e5 MPa"]),
    (ROPE, 0.0079375, ["5/16 in", "5/16 plg", "5/16 pulg", '5/16"', "5/16″", "5/16”", "5/16''"]),
    ("pins.p.diameter", 0.0381, ['1 1/2"', '1-1/2"', '1½"', "1 ½ in", 'Ø1 1/2"']),
    (ROPE, 0.0127, ['½"']),
    (ROPE, 0.008, ["Ø8 mm", "⌀8 mm", "ø 8mm"]),
    ("travel", 18.288, ["60 ft", "60′"]),
    ("sheave.wrap_angle", math.pi, ["180°", "180º", "180 grados"]),
    ("rails.car.profile.area", 1.577e-3, ["1577 mm²", "1577 mm2"]),
    ("rails.car.profile.inertia_x", 6e-7, ["600000 mm^4", "60 cm⁴"]),
    (FORCE, 4500, ["4.5 KN", "450 daN", "0.0045 MN", "4 500 N"]),
    (FORCE, 980.665, ["100 kgf", "100 Kgf", "100 kg-f"]),
    (STRESS, 370e6, ["370 Mpa", "370 N/mm2", "370 N/mm²"]),
    (STRESS, 392.266e6, ["4000 kgf/cm2"]),
    (STRESS, 413.6854376e6, ["60000 psi", "60 ksi"]),
    (TORQUE, 120, ["120 Nm", "120 N·m", "120 N-m", "120 N.m", "120 N m", "0,12 kN-m"]),
    (POWER, 7354.9875, ["10 CV", "10 cv", "10 C.V."]),
    (POWER, 7456.998716, ["10 hp", "10 HP"]),
    ("shafts.s.speed", 50 * math.pi, ["1500 r.p.m.", "1500 RPM"]),
    ("sheave.groove.hardened", True, ["yes", "Sí", "si", "TRUE"]),
    ("sheave.groove.hardened", False, ["no", "No"]),
    ("suspension.roping", 2, ["2:1", "“2:1”", "2 :1"]),
    ("format", 1, ["1.0", "1,0"]),
]


@pytest.mark.parametrize(("path", "text", "si"), [(path, text, si) for path, si, texts in FORMS for text in texts])
def test_a_form_gives_its_si_value(write, path, text, si):
    assert value(write(nested(path, text)), path) == pytest.approx(si, rel=1e-9)


@pytest.mark.parametrize(
    ("path", "text", "words"),
    [
        ("rated_load", "1,250 kg", "ambiguous"),
        ("rated_load", "1.250 kg", "Write 1250 or 1.25"),
        ("rated_load", "1.250,5 kg", "decimal_mark: comma"),
        ("rated_load", "1,250.5 kg", "decimal_mark: point"),
        ("rated_load", "1 ton", "ambiguous"),
        ("rated_load", "1 Ton.", "ambiguous"),
        (FORCE, "4.500 N", "Write 4500 or 4.5,"),
        (FORCE, "4.125 kN", "Write 4125 or 4.1250,"),
        (FORCE, "450 kg", "kgf"),
        (STRESS, "4000 kg/cm2", "kgf"),
        (FORCE, "4 mN", "milli"),
        (ROPE, "8 Mm", "milli"),
        ("travel", "Ø18 m", "diameter"),
        ("travel", "5'6\"", "unknown unit"),
        (FORCE, "= 2 * 4.500 N", "ambiguous"),
        (FORCE, "= max(1,5) * 1 kN", "ambiguous"),
    ],
)
def test_what_has_two_meanings_says_so(write, path, text, words):
    (problem,) = problems(write(nested(path, text)))
    assert (problem.field, problem.line) == (path, 3 + path.count("."))
    assert words in str(problem)


POINT, COMMA = "decimal_mark: point\n", "Decimal mark: Comma\n"


@pytest.mark.parametrize(
    ("elsewhere", "path", "text", "expected"),
    [
        (POINT, FORCE, "4.500 N", 4.5),
        (POINT, "rated_load", "1,250 kg", 1250),
        (POINT, "rated_load", "1,250.5 kg", 1250.5),
        (POINT, SPEED, "1,6 m/s", "contradicts"),
        (POINT, "car.width", "0,950 m", "contradicts"),
        (COMMA, FORCE, "4.500 N", 4500),
        (COMMA, FORCE, "1.204.500 N", 1204500),
        (COMMA, FORCE, "1,250 kN", 1250),
        (COMMA, "rated_load", "1.250,5 kg", 1250.5),
        (COMMA, "rated_load", "1,250.5 kg", "contradicts"),
        (COMMA, SPEED, "1.6 m/s", "contradicts"),
        (COMMA, "car.width", "1.250 m", "plausible"),
        (COMMA, FORCE, "= 1.125 * 1 kN", "ambiguous"),
        ("", "car.width", "1.250 m", 1.25),
        ("rated_speed: 1.6 m/s\n", FORCE, "4.125 kN", 4125),
        ("rated_speed: 1.6 m/s\n", FORCE, "4.500 kN", "ambiguous"),
        ("rated_speed: 1.6 m/s\n", FORCE, "4.125 N", "ambiguous"),
        ("rated_speed: 1.6 m/s\n", "rated_load", "1,250 kg", "ambiguous"),
        ("rated_speed: 1,6 m/s\n", FORCE, "4,125 kN", 4125),
        ("rated_speed: 1,6 m/s\n", FORCE, "4.125 kN", "ambiguous"),
        ("rated_speed: 1,6 m/s\n", "rated_load", "1,125 kg", "ambiguous"),
        ("rated_speed: 1,6 m/s\ntravel: 9.5 m\n", FORCE, "4.125 kN", "ambiguous"),
        ("name: Model 1.6\n", FORCE, "4.125 kN", "ambiguous"),
    ],
)
def test_what_settles_the_decimal_mark(write, elsewhere, path, text, expected):
    file = write(elsewhere + nested(path, text))
    if isinstance(expected, str):
        (problem,) = problems(file)
        assert expected in problem.message
    else:
        assert value(file, path) == pytest.approx(expected)


@pytest.mark.parametrize("statement", ["claims", "waivers"])
def test_a_printed_figure_is_read_with_the_same_care(write, statement):
    text = f"{statement}:\n  - rule: sheave.diameter-ratio\n    subject: sheave\n    value: 4.500\n"
    text += "    reason: agreed\n" * (statement == "waivers")
    assert [(each.line, "ambiguous" in each.message) for each in problems(write(text))] == [(6, True)]
    for key, figure in ((POINT, "4.500"), (COMMA, "4500")):
        assert getattr(prepare(write(key + text)).design, statement)["0"].value == figure


def test_what_programs_write_has_a_decimal_point_in_any_file(write):
    file = write(COMMA + "rails: {car: {profile: T89/B}}\npins: {p: {force: = 33 kN / 8}}\n")
    assert value(file, "rails.car.profile.area") == pytest.approx(15.77e-4)
    assert checker.check(file).results
    assert value(file, FORCE, overrides={FORCE: "4.125 kN"}) == 4125
    assert value(file, "required_factor", overrides={"required_factor": 1.125}) == 1.125
    assert prepare(file).changed({FORCE: "4.500 N"}).design.values["pins", "p", "force"] == 4.5
    assert "ambiguous" in problems(file, overrides={FORCE: "4.500 N"})[0].message
    design = {"kind": "assembly", "decimal_mark": "comma", "required_factor": 1.125}
    assert value(write(json.dumps(design), "", "a.json"), "required_factor") == 1.125


CLEAN = "rated_load: 630 kg\ncar:\n  mass: 800 kg\nbuffers:\n  car:\n    type: non_linear\nsafety_gear: none\n"


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("  ", "\t"),
        (": ", ":\t"),
        (" ", "\u00a0"),
        (": ", "\u00a0: "),
        (": ", ":"),
        (":\n", " :\u00a0\n"),
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("  mass", "\u200b  mass"),
        (":\n  mass: 800 kg", ": {mass:800 kg}\n"),
        ("rated_load", "Rated  Load "),
        ("rated_load", "RATED-LOAD"),
        ("car", "Car"),
        ("non_linear", "Non linear "),
        ("none", "Ninguno"),
    ],
)
def test_a_slip_changes_no_value_and_no_line(write, clean, typed):
    expected, found = (prepare(write(text)).design for text in (CLEAN, CLEAN.replace(clean, typed)))
    assert found.values == expected.values
    assert found.document.line_of(("buffers", "car", "type")) == 8


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(write, encoding):
    file = write("name: Año\nsheave: {wrap_angle: 180º}\n", encoding=encoding)
    assert (value(file, "name"), value(file, "sheave.wrap_angle")) == ("Año", pytest.approx(math.pi))


def test_text_is_not_mended(write):
    head = "Kind: Traction lift\nStandards:\n  - EN81-20:2020\n"
    file = write("name: |\n  see:this\n  \tand that\nproject: a\n  b:c\nauthor: “Lifts: north”\n", head)
    assert [value(file, key) for key in ("name", "project", "author")] == [
        "see:this\n\tand that",
        "a b:c",
        "Lifts: north",
    ]


def test_a_part_keeps_its_name_and_options_are_normalised(write):
    file = write("Pulleys:\n  Top-Left:\n    Diameter: 400 mm\n")
    assert value(file, "pulleys") == ["Top-Left"]
    assert value(file, "pulleys.Top-Left.diameter", overrides={"PULLEYS.Top-Left. diameter": "0.5 m"}) == 0.5


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"kind": "assembly",\n// note\n}', "comment"),
        ('{\n"kind": "assembly",\n}', "comma follows"),
        ("{\n“kind”: “assembly”}", "quotes"),
        ('{\n\u00a0"kind": "assembly"}', "non-breaking"),
    ],
)
def test_a_slip_in_json_is_named(write, text, words):
    (problem,) = problems(write(text, "", "a.json"))
    assert (problem.line, words in problem.message) == (2, True)


FAULTS = """\
kind: traction_lift
standards: [en81-99]  # not a standard
travel: 9 m
travel: 10 m  # twice
rated_load: 630 kg
Rated load: 640 kg  # twice
rated_sped: 1 m/s  # unknown key
car:
  mass: -800 kg  # plausible
  width: = rated_load  # mass
  depth: = 2 *  # expected
suspension:
  count: 4.5  # whole number
sheave:  # wrap
  diameter: 320  # no unit
  wrap_angle: 340 deg
  groove: {angle: 60 deg, undercut: 120 deg}  # no seat
keys:
  k:
    shaft: main  # has no
pins:
  p:
    force: 4.500 N  # ambiguous
waivers:
  - {rule: no.such, reason: agreed}  # unknown rule
claims:
  - {quantity: nothing, value: 1}  # not a derived quantity
  - {rule: sheave.diameter-ratio, subject: sheave, value: many}  # not a number
"""


def test_every_fault_comes_in_one_run_and_none_is_invented(write):
    marked = [(at, line.partition("# ")[2]) for at, line in enumerate(FAULTS.splitlines(), 1) if "#" in line]
    found = problems(write(FAULTS, ""))
    assert [problem.line for problem in found] == [line for line, _ in marked]
    for problem, (_, words) in zip(found, marked, strict=True):
        assert words in str(problem)


def test_a_misspelt_key_makes_no_contradiction(write):
    found = problems(write("sheave:\n  wrap_angle: 340 deg\n  warp: double\nwaivers:\n  - {rule: x, raeson: y}\n"))
    assert [problem.message for problem in found] == ["unknown key"] * 2


def test_faults_of_formulas_and_statements_come_together(write):
    found = problems(write("travel: = rated_load\nwaivers: [{rule: x, reason: y}]\nclaims: [{rule: x, value: 1}]\n"))
    assert [problem.line for problem in found] == [3, 4, 5]


def test_a_numeric_cell_is_exact_and_a_text_cell_is_typed(tmp_path):
    from openpyxl import Workbook

    def saved(force):
        book = Workbook()
        for row in (["field", "value", "unit"], ["Kind", "assembly"], ["Pins.p.Force", force, "kN"]):
            book.active.append(row)
        book.save(tmp_path / "pin.xlsx")
        return tmp_path / "pin.xlsx"

    assert value(saved(4.125), FORCE) == 4125
    assert "B3: pins.p.force: '4.125 kN' is ambiguous" in str(problems(saved("4.125"))[0])


def test_an_unreadable_section_is_one_fault(write):
    head = "kind: traction_lift\nstandards: [[a]]\n"
    text = "shafts: many\nkeys: {k: {shaft: s}}\nclaims: [{quantity: shafts.s.kf, value: 2}]\n"
    assert [problem.field for problem in problems(write(text, head))] == ["standards", "shafts"]


def test_a_sample_copied_with_its_fence_keeps_its_lines(write):
    (problem,) = problems(write("travel: 9\n```\n", "```yaml\n" + HEAD))
    assert (problem.line, problem.field) == (4, "travel")
