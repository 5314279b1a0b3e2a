"""The drawings, measured as a reader would measure them and compared with closed forms."""

import cmath
import math
from dataclasses import replace
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import pytest

import checker
from checker.engine.results import Status
from checker.language import noting_untranslated, speaking
from checker.reports.shared.drawings import drawings_of, utilisation_chart

FIXTURES = Path(__file__).parents[2] / "fixtures"


@cache
def fixture(name):
    return checker.check(FIXTURES / f"{name}.yaml")


def elements(drawing):
    return list(ElementTree.fromstring(drawing.svg).iter())


def texts(drawing):
    return [element.text for element in elements(drawing) if element.tag.endswith("}text")]


def shapes(drawing, role):
    """The points of each; of a circle, its centre and its radius."""
    return [
        [complex(*map(float, pair.split(","))) for pair in element.get("points").split()]
        if element.get("points")
        else [complex(float(element.get("cx")), float(element.get("cy"))), float(element.get("r"))]
        for element in elements(drawing)
        if element.get("data-role") == role
    ]


def drawing_of(report, subject):
    (found,) = (drawing for drawing in drawings_of(report) if drawing.subject == subject)
    return found


@pytest.mark.parametrize("name", sorted(file.stem for file in FIXTURES.glob("*.yaml")))
def test_every_fixture_is_drawn_in_spanish_on_the_sheet_and_self_contained(name):
    with speaking("es", ","), noting_untranslated() as untranslated:
        drawings = [utilisation_chart(fixture(name)), *drawings_of(fixture(name))]
        assert drawings == [utilisation_chart(fixture(name)), *drawings_of(fixture(name))]
    assert not untranslated
    for drawing in drawings:
        sheet, *inside = elements(drawing)
        _, _, width, height = map(float, sheet.get("viewBox").split())
        for element in inside:
            assert element.tag.split("}")[1] in ("rect", "text", "polyline", "polygon", "circle")
            assert not {"id", "href", "style", "class"} & element.attrib.keys()
            for pair in element.get("points", f"{element.get('x', 0)},{element.get('y', 0)}").split():
                x, y = map(float, pair.split(","))
                assert 0 <= x <= width
                assert 0 <= y <= height


def chart_of(*bars, subject="car"):
    report = fixture("core-lift-630")
    model = next(result for result in report.results if result.is_requirement)
    results = tuple(
        replace(model, rule=f"trial.{index}", subject=subject, status=status, utilisation=share)
        for index, (status, share) in enumerate(bars)
    )
    return utilisation_chart(replace(report, results=results))


def test_bars_are_to_scale_with_failures_first_and_the_longest_broken_off():
    chart = chart_of((Status.PASS, 0.4), (Status.WAIVED, 1.5), (Status.FAIL, 1.25), (Status.FAIL, math.inf))
    bars, limit = shapes(chart, "bar"), shapes(chart, "limit")[0][0].real
    lengths = [(bar[1] - bar[0]).real / (limit - bar[0].real) for bar in bars]
    assert lengths == pytest.approx([2, 1.25, 1.5, 0.4], abs=1e-3)
    assert len(shapes(chart, "break")) == 1
    assert {"> 9999 %  fail", "125 %  fail", "150 %  waived", "40 %"} <= set(texts(chart))


@pytest.mark.parametrize(("share", "label"), [(1.0004, "100,04 %"), (1 + 1e-8, "> 100 %"), (1.0, "at the limit:")])
def test_a_failure_never_reads_as_its_limit(share, label):
    with speaking("en", ","):
        assert f"{label}  fail" in texts(chart_of((Status.FAIL, share)))


def test_what_has_no_bar_is_counted():
    chart = chart_of(*[(Status.FAIL, 1.5)] * 23, (Status.FAIL, None), *[(Status.PASS, 1.0)] * 2)
    assert len(shapes(chart, "bar")) == 20
    assert "Failures with no bar here: 4. See the non-conformities." in texts(chart)
    assert "Met exactly, at 100 %, and not drawn: 2." in texts(chart)


def test_there_is_no_chart_without_a_utilisation():
    assert chart_of((Status.PASS, None), (Status.MISSING, None)) is None


def test_a_name_stays_text():
    chart = chart_of((Status.PASS, 0.5), subject='<script>"&\x00\x1b\u202e\ud800')
    assert r'<script>"&\x00\x1b\u202e\ud800' in texts(chart)


def groove(kind, angle, undercut):
    stated = {"type": kind, "angle": f"{angle} deg", "undercut": f"{undercut} deg"}
    lift = {"kind": "traction_lift", "standards": ["en81-20:2020"], "suspension": {"rope": {"diameter": "13 mm"}}}
    return drawing_of(checker.check(lift | {"sheave": {"groove": stated}}), "sheave.groove")


@pytest.mark.parametrize(
    ("kind", "angle", "undercut"),
    [("u", 0, 0), ("u", 45, 0), ("u", 30, 100), ("v", 40, 0), ("v", 90, 0), ("v", 40, 90), ("v", 35, 40), ("v", 0, 0)],
)
def test_the_groove_is_to_scale(kind, angle, undercut):
    drawing = groove(kind, angle, undercut)
    ((centre, radius),) = shapes(drawing, "rope")
    outline = [(point - centre) / radius for point in shapes(drawing, "groove")[0]]
    rim, flank = outline[1], outline[2] - outline[1]
    assert 2 * (math.degrees(cmath.phase(flank)) - 90) == pytest.approx(angle, abs=0.1)
    assert abs((rim / flank).imag * abs(flank)) == pytest.approx(1, abs=1e-3)  # the flank touches the rope
    assert min(map(abs, outline)) > 0.999
    floor = max(outline, key=lambda point: point.imag)
    if undercut:
        assert abs(floor.real) == pytest.approx(math.sin(math.radians(undercut / 2)), abs=1e-3)
        right, corner, left = shapes(drawing, "undercut")[0]
        assert math.degrees(cmath.phase((left - corner) / (right - corner))) == pytest.approx(undercut, abs=0.1)
    assert (floor.imag == pytest.approx(1, abs=1e-3)) == (kind == "u" and not undercut)
    assert {"Rope Ø 13 mm", f"\N{GREEK SMALL LETTER GAMMA} = {angle}°"} <= set(texts(drawing))
    assert (f"β = {undercut}°" in texts(drawing)) == bool(undercut)


def test_a_groove_that_is_not_fully_stated_is_not_drawn(check_lift):
    stated = {"sheave.groove.type": "u", "sheave.groove.angle": "30 deg", "suspension.rope.diameter": "10 mm"}
    assert drawings_of(check_lift(stated)) == []


def member(supports, load):
    section = {"shape": "rectangular_tube", "depth": "80 mm", "width": "40 mm", "wall": "4 mm"}
    stated = {"section": section, "material": "S275", "length": "2 m", "supports": supports, "loads": {"one": load}}
    report = checker.check(FIXTURES / "stair-chair.yaml", overrides={"members.trial": stated})
    return drawing_of(report, "members.trial")


@pytest.mark.parametrize(
    ("supports", "load", "moment", "labels"),
    [
        (
            "pinned",
            {"force": "4 kN", "at": "0.5 m"},
            lambda x: min(3000 * x, 1000 * (2 - x)),
            {"Greatest: 1500 N·m at x = 500 mm", "4000 N", "↑ 3000 N", "↑ 1000 N"},
        ),
        (
            "propped",
            {"per_length": "2 kN/m"},
            lambda x: -1000 + 2500 * x - 1000 * x**2,
            {"Greatest: \N{MINUS SIGN}1000 N·m at x = 0 mm", "Σ = 4000 N", "↑ 2500 N", "↑ 1500 N"},
        ),
        (
            "pinned",
            {"couple": "800 N*m", "at": "2 m"},
            lambda x: -400 * x,
            {"Greatest: \N{MINUS SIGN}800 N·m at x = 2000 mm", "800 N·m", "↓ 400 N", "↑ 400 N"},
        ),
    ],
)
def test_a_moment_diagram_follows_the_closed_form(supports, load, moment, labels):
    drawing = member(supports, load)
    ((start, *curve, end),) = shapes(drawing, "moment")
    summit = shapes(drawing, "greatest")[0][0]
    expected = [moment(2 * ((point - start) / (end - start)).real) for point in curve]
    scale = max(map(abs, expected)) / abs(summit.imag - start.imag)
    assert [scale * (point - start).imag for point in curve] == pytest.approx(expected, abs=1)
    assert labels <= set(texts(drawing))


def test_a_shaft_has_both_planes_and_their_resultant():
    loads = {"one": {"at": "100 mm", "force_y": "3 kN", "force_z": "4 kN"}}
    shaft = {"diameter": "40 mm", "supports": {"a": {"at": "0 mm"}, "b": {"at": "200 mm"}}, "loads": loads}
    report = checker.check(FIXTURES / "stair-chair.yaml", overrides={"shafts.trial": shaft})
    greatest = [text for text in texts(drawing_of(report, "shafts.trial")) if text.startswith("Greatest")]
    assert greatest == [f"Greatest: {moment} N·m at x = 100 mm" for moment in (150, 200, 250)]


def test_the_platform_is_drawn_in_the_case_that_the_rules_use():
    report = fixture("lifting-table")
    used = next(step.value for result in report.results for step in result.steps if step.name == "platform_moment")
    assert any(text.startswith(f"Greatest: {used:.0f} N·m") for text in texts(drawing_of(report, "platform")))


def test_the_force_of_a_level_cylinder_is_the_weight_over_the_tangent():
    scissors = {"stages": 1, "frames": 2, "arm_length": "1 m", "arm_mass": "10 kg"}
    design = {
        "kind": "scissor_lift",
        "standards": list(fixture("lifting-table").standards),
        "rated_load": "900 kg",
        "platform": {"mass": "80 kg"},
        "scissors": scissors | {"lowered_height": "0.28 m", "raised_height": "0.8 m"},
        "arms": {"inner": {"stage": 1, "lower_end": "fixed_side"}, "outer": {"stage": 1, "lower_end": "roller_side"}},
        "cylinder": {
            "count": 2,
            "foot": {"arm": "inner", "at": "0 m", "offset": "0 m"},
            "head": {"arm": "outer", "at": "0 m", "offset": "0 m"},
        },
    }
    drawing = drawing_of(checker.check(design), "cylinder")
    # 1000 kg with half the arms' mass, on two cylinders: 9.81 kN / 2 * 0.96 / 0.28.
    assert {"Governing: 16.82 kN at 0.28 m", "Pull of one cylinder (kN)"} <= set(texts(drawing))
    (curve,), floor = shapes(drawing, "force"), shapes(drawing, "axes")[0][1].imag
    assert shapes(drawing, "greatest")[0][0] == curve[0]
    for point in curve:
        height = 0.28 + 0.52 * (point - curve[0]).real / (curve[-1] - curve[0]).real
        force = 16.817 * (floor - point.imag) / (floor - curve[0].imag)
        assert force == pytest.approx(4.905 / math.tan(math.asin(height)), rel=2e-3)
