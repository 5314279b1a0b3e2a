"""The drawings of the well, measured against their own scale bar and compared with the results of the check."""

import re
from functools import cache
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

import checker
from checker.language import noting_untranslated, speaking
from checker.reports.shared.drawings.canvas import text_width
from checker.reports.shared.drawings.well import scenes_of, well_drawings
from checker.reports.shared.drawings.well.contents import CLEARANCES, FITS
from checker.reports.shared.drawings.well.values import Values
from tests.reports.test_drawings import elements, fixture, shapes, texts
from tests.reports.wells import GOODS, SIDE_WEIGHT, failing, lift, random_lift, without_plan

WELLS = {"plain": lift(), "side": lift(**SIDE_WEIGHT), "goods": lift(**GOODS), "failing": failing()}
WELLS |= {"sections": without_plan(lift())} | {f"random-{seed}": random_lift(seed) for seed in range(8)}


def drawn(design):
    report = checker.check(design)
    return report, list(well_drawings(report))


@cache
def well(name):
    return drawn(WELLS[name])


def words_on(drawing):
    """Each text with its left, top, right and bottom."""
    for element in elements(drawing):
        if element.tag.endswith("}text"):
            x, y, size = (float(element.get(key)) for key in ("x", "y", "font-size"))
            width = text_width(element.text, size)
            left = x - width * {"start": 0, "middle": 0.5, "end": 1}[element.get("text-anchor")]
            yield element.text, (left, y - 0.72 * size, left + width, y + 0.15 * size)


def millimetres_per_point(drawing):
    tenths = shapes(drawing, "scale")
    (length,) = (float(text[:-2]) for text in texts(drawing) if re.fullmatch(r"[\d.]+ m", text))
    return 1000 * length / (tenths[-1][1].real - tenths[0][0].real)


def measured(drawings, name):
    return [
        abs(end - start) * millimetres_per_point(drawing)
        for drawing in drawings
        for start, end in shapes(drawing, f"dimension {name}")
    ]


def numbers_on(drawing):
    """By letter, those that stand on the views."""
    labels = (re.fullmatch(r"([A-Z]) (-?[\d.]+)", text) for text in texts(drawing))
    return {label[1]: float(label[2]) for label in labels if label}


def test_every_name_that_the_drawings_read_is_defined():
    for name in ("side", "failing", "sections"):
        values = Values(well(name)[0], "en81-20:2020")
        assert scenes_of(values)
        assert values.undefined == set()
    assert {it.rule for it in (*CLEARANCES, *FITS) if it.rule} <= values.report.provenance.book.rules.keys()
    assert values.number("car.renamed") is None
    assert values.undefined == {"car.renamed"}


def test_the_lengths_of_a_plain_well_are_those_of_its_dimensions():
    # The car rises 200 + 140 = 340 above the landing. It sinks to 550 + 300 - 140 + 300 = 1010 above the pit floor.
    expected = {
        "headroom.refuge.height": 3900 - 340 - 2250,
        "headroom.standing_clearance": 3900 - 340 - 2250,
        "headroom.equipment_clearance": 3900 - 340 - 2560,
        "headroom.shoe_clearance": 3900 - 340 - 2700,
        "headroom.balustrade_clearance": 3900 - 340 - 2250 - 700,
        "headroom.guided_travel": 3850 - 340 - 2700,
        "counterweight.top_clearance": 1400 + 3900 - (300 + 300 + 200 + 390 + 2400),
        "pit.counterweight_guided_travel": 1400 + 3850 - (300 + 300 + 200 + 390 + 2400),
        "pit.refuge.height": 1010 - 320,
        "pit.car_clearance": 1010 - 320,
        "pit.equipment_clearance": 1010 - 320 - 300,
        "pit.rail_zone_clearance": 1010 - 450,
        "pit.apron_clearance": 1010 - 750 - 41.4,  # 22 tan 62 deg
        "well.counterweight_clearance": 170 - 75,
        "car.roof.wall_gap": 270,
        "car.roof.balustrade.wall_gap": 380 + 80,
        "car.roof.balustrade.handrail_clearance": 95 + 80,
        "well.entrance_wall_gap": 80 + 30 + 25,
        "well.door_gap": 25 + 30 + 25,
        "well.sill_gap": 30,
    }
    _, drawings = well("plain")
    assert [drawing.subject for drawing in drawings] == ["well", "headroom", "pit", "pit"]
    for name, length in expected.items():
        assert measured(drawings, name) == [pytest.approx(length, abs=0.5)], name
    assert all(shapes(drawing, "refuge") and not shapes(drawing, "failure") for drawing in drawings)


@pytest.mark.parametrize("name", WELLS)
def test_each_dimension_equals_its_result_and_is_as_long_as_it_says(name):
    report, drawings = well(name)
    rules = {clearance.name: clearance.rule for clearance in CLEARANCES}
    results = {result.rule: result for result in report.results}
    compared = 0
    for scene, drawing in zip(scenes_of(Values(report, report.standards[0])), drawings, strict=True):
        numbers = numbers_on(drawing)
        for letter, entry in zip("ABCDEFGHJKLMNPRSTUVWXYZ", scene.entries, strict=False):
            if entry.name not in rules or entry.remark.startswith("Typed"):
                continue
            if (result := results.get(rules[entry.name])) and entry.limit:
                assert numbers[letter] == pytest.approx(1000 * result.value, abs=0.5)
                assert entry.is_unmet == (result.status == "fail")
                compared += 1
            if "slant" in entry.remark:
                assert entry.name in ("headroom.equipment_clearance", "headroom.balustrade_slant_clearance")
            elif "typed" not in entry.remark:
                assert measured([drawing], entry.name) == [pytest.approx(abs(numbers[letter]), abs=1)], entry.name
        assert len(shapes(drawing, "failure")) == sum(entry.is_unmet for entry in scene.entries)
    assert compared >= 7


@pytest.mark.parametrize(("name", "language"), [(name, ("en", "es")[at % 2]) for at, name in enumerate(WELLS)])
def test_no_text_lies_on_another_or_on_a_line_or_off_the_sheet(name, language):
    with speaking(language), noting_untranslated() as untranslated:
        drawings = well(name)[1] if language == "en" else list(well_drawings(well(name)[0]))
    assert not untranslated
    for drawing in drawings:
        words, sheet = list(words_on(drawing)), ElementTree.fromstring(drawing.svg)
        for (one, a), (other, b) in combinations(words, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], (one, other)
        roles = {it.get("data-role", "") for it in sheet} - {""}
        roles = [role for role in roles if role.split()[0] in ("outline", "dimension", "size", "leader")]
        lines = [pair for role in roles for points in shapes(drawing, role) for pair in pairwise(points)]
        for text, (left, top, right, bottom) in words:
            assert 0 <= left < right <= 640
            assert 0 <= top < bottom <= float(sheet.get("height"))
            assert not any(crosses(start, end, left + 1, top, right - 1, bottom) for start, end in lines), text


def crosses(start, end, left, top, right, bottom):
    first, last = 0, 1
    way = end - start
    for at, step, low, high in ((start.real, way.real, left, right), (start.imag, way.imag, top, bottom)):
        if step:
            enters, leaves = sorted(((low - at) / step, (high - at) / step))
            first, last = max(first, enters), min(last, leaves)
        elif not low < at < high:
            return False
    return first < last


def test_a_failure_has_a_frame_a_cross_and_a_word():
    headroom = well("failing")[1][1]
    failures = len(shapes(headroom, "failure"))
    assert failures >= 7
    assert texts(headroom).count("fail") == failures
    assert len(shapes(headroom, "cross")) == 4 * failures  # two strokes on the view, and two in the table
    assert numbers_on(headroom)["E"] == 3150 - 80 - 340 - 2250 - 700  # the handrail goes through the beam


def test_what_cannot_be_built_is_drawn_and_marked():
    report, drawings = well("failing")
    broken = {it.rule: it.title for it in report.nonconformities if it.rule.startswith("drawing.")}
    assert {"drawing.run-by", "drawing.car-under-ceiling", "drawing.counterweight-clear"} <= broken.keys()
    printed = " ".join(text for drawing in drawings for text in texts(drawing))
    assert all(title in printed for title in broken.values())
    # No sheet shows two landings, and the table gives the worse of a typed and a drawn value.
    unshown = {"drawing.sill-spacing", "drawing.typed-clearance", "drawing.typed-distance"}
    rules = {rule for rule in report.provenance.book.rules if rule.startswith("drawing.")}
    assert rules - unshown == {fit.rule for fit in FITS}


def test_a_worse_typed_value_is_the_number_and_the_sheet_says_so():
    pit = well("failing")[1][2]
    assert numbers_on(pit)["C"] == 150
    assert measured([pit], "pit.equipment_clearance") == [pytest.approx(390, abs=0.5)]
    assert "The typed value is worse, and counts. The drawing gives 390 mm." in texts(pit)


def test_a_partial_drawing_gives_what_can_be_drawn():
    sections = well("sections")[1]
    assert [drawing.subject for drawing in sections] == ["headroom", "pit"]
    assert all("Heights to scale, widths only indicative" in texts(drawing) for drawing in sections)
    assert "The design omits a dimension, so this value is only a bound." in texts(sections[0])
    design = lift()
    del design["buffers"], design["headroom"]["height"]
    assert [drawing.title.split(" (")[0] for drawing in drawn(design)[1]] == [
        "Plan of the well, at the car roof",
        "Plan of the pit",
    ]
    assert not list(well_drawings(fixture("core-lift-630")))


def test_each_edition_has_its_own_sheets():
    _, drawings = drawn(lift() | {"standards": ["en81-1:1998", "en81-20:2020"]})
    older, newer = (texts(drawing) for drawing in drawings if drawing.subject == "headroom")
    slant = "Slant clearance from the balustrade"
    assert (slant in older, "≥ 535" in older, slant in newer, "≥ 535" in newer) == (False, False, True, True)


def test_the_decimal_mark_is_the_readers_and_a_name_is_only_text():
    design, name = lift(), "ventilación_" + "muy_" * 30 + "larga"
    design["car"]["roof"]["parts"][name] = design["car"]["roof"]["parts"].pop("operator")
    report = checker.check(design)
    for mark in ",.":
        with speaking("es", mark):
            plan, _, pit, _ = well_drawings(report)
        assert f"D 218{mark}6" in texts(pit)
        assert any(text.startswith("ventilación_muy") and text.endswith("…") for text in texts(plan))
