"""The loads for the builder: their values, their cases, and what is said of one that cannot be worked out."""

import random

import pytest

import checker
from checker.language import speaking
from checker.reports.shared.dossier.calculation import WorkedCalculation
from checker.reports.shared.dossier.loads import load_tables
from checker.run.record import record_of

G = 9.81
LINE = {"count": 2, "profile": {"mass_per_length": "10 kg/m"}, "length": "25 m", "shoe_spacing": "3 m"}
LIFT = {
    "kind": "traction_lift",
    "standards": ["en81-20:2020"],
    "use": "passenger",
    "rated_load": "630 kg",
    "travel": "20 m",
    "car": {"mass": "800 kg", "width": "1.2 m", "depth": "1.4 m"},
    "counterweight": {"mass": "1115 kg", "width": "0.8 m", "depth": "0.2 m", "safety_gear": "none"},
    "suspension": {"roping": "2:1", "count": 4, "rope": {"mass_per_length": "0.25 kg/m"}},
    "machine": {"mass": "200 kg"},
    "safety_gear": {"type": "progressive"},
    "rails": {"car": LINE, "counterweight": LINE},
    "buffers": {"car": {"count": 2}, "counterweight": {"count": 1}},
}


def loads(report):
    return {each.name: (each.load.load_case, each.value) for each in report.figures if each.load}


def page(report):
    return [
        [[cell["text"], cell["detail"]] for cell in row["cells"]] for table in tables(report) for row in table["rows"]
    ]


def tables(report):
    return load_tables(WorkedCalculation(report, "d1"))


@pytest.mark.parametrize("seed", range(8))
def test_against_statics(seed):
    draw = random.Random(seed)
    load, car, roping = draw.randrange(400, 2000), draw.randrange(600, 2000), draw.choice([1, 2])
    counterweight, (gear, k) = car + load // 2, draw.choice([("progressive", 2), ("instantaneous", 5)])
    changes = {"rated_load": f"{load} kg", "car.mass": f"{car} kg", "counterweight.mass": f"{counterweight} kg"}
    changes |= {"suspension.roping": f"{roping}:1", "safety_gear.type": gear}
    laden, rail, fall = G * (car + load), G * 250, G * 20
    hanging, weight = (laden + G * counterweight) / roping + fall, G * counterweight
    expected = {
        "buffers.car.pit_force": ("car_buffers", 4 * laden),
        "buffers.car.pit_force_each": ("car_buffers", 2 * laden),
        "buffers.counterweight.pit_force": ("counterweight_buffers", 4 * weight),
        "buffers.counterweight.pit_force_each": ("counterweight_buffers", 4 * weight),
        "rails.car.pit_force": ("car_gear", rail + k * laden / 2),
        "rails.car.service_pit_force": ("service", rail),
        "rails.counterweight.pit_force": ("service", rail),
        "rails.car.loading_bracket_force_x": ("loading", 0.4 * G * load * 0.7 / 6),
        "rails.car.loading_bracket_force_y": ("loading", 0),
        "rails.counterweight.running_bracket_force_x": ("running", 1.2 * weight * 0.02 / 6),
        "rails.counterweight.running_bracket_force_y": ("running", 1.2 * weight * 0.04 / 3),
        "machine_support_static_load": ("at_rest", G * 200 + hanging),
        "machine_support_load": ("service", G * 200 + 2 * hanging),
    }
    for name, case, impact in (("running", "running", 1.2), ("gear", "car_gear", k)):
        expected[f"rails.car.{name}_bracket_force_x"] = case, impact * G * load * 1.4 / 8 / 6
        expected[f"rails.car.{name}_bracket_force_y"] = case, impact * G * load * 1.2 / 8 / 3
    if roping == 2:
        expected["car_anchor_load"] = "service", laden + 2 * fall
        expected["counterweight_anchor_load"] = "service", weight + 2 * fall
    report = checker.check(LIFT, overrides=changes)
    assert loads(report) == {name: (case, pytest.approx(value)) for name, (case, value) in expected.items()}
    assert report.unknown_loads == ()


def test_a_counterweights_gear_is_a_case_of_its_own():
    found = loads(checker.check(LIFT, overrides={"counterweight.safety_gear": {"type": "progressive"}}))
    assert found["rails.counterweight.pit_force"] == ("counterweight_gear", pytest.approx(G * (250 + 1115)))
    assert found["rails.counterweight.gear_bracket_force_y"] == ("counterweight_gear", pytest.approx(291.68, rel=1e-4))


def test_a_machine_on_the_rails_reaches_the_pit_floor():
    changes = {"machine.support": "car_rails", "machine.rail_share": 0.5, "suspension.anchors": "building"}
    found, carried = loads(checker.check(LIFT, overrides=changes)), G * (200 + 1430 + 1115 + 40) / 2
    assert found["rails.car.carried_load"][1] == pytest.approx(carried)
    assert found["rails.car.service_pit_force"][1] == pytest.approx(carried + G * 250)
    assert "rails.counterweight.carried_load" not in found


def test_a_machine_below_pulls_upwards_and_loads_the_head_beams():
    report = checker.check(LIFT, overrides={"machine.position": "below", "machine.depth_below_pulleys": "24 m"})
    falls, risers = G * ((1430 + 1115) / 2 + 20), 2 * G * 24
    found = {each.name: (*each.load[1:], each.value) for each in report.figures if each.load and not each.subject}
    assert found == {
        "machine_uplift": ("up", "at_rest", pytest.approx(falls - risers - G * 200)),
        "machine_dynamic_uplift": ("up", "service", pytest.approx(2 * (falls - risers) - G * 200)),
        "head_beam_load": ("down", "at_rest", pytest.approx(3 * falls)),
        "head_beam_dynamic_load": ("down", "service", pytest.approx(6 * falls)),
        "car_anchor_load": ("down", "service", pytest.approx(G * (1430 + 40))),
        "counterweight_anchor_load": ("down", "service", pytest.approx(G * (1115 + 40))),
    }
    assert report.unknown_loads == ()


def test_a_load_that_lacks_an_input_is_listed_with_it():
    report = checker.check(LIFT | {"machine": {}, "machine_room": "none"})
    unknown = {each["name"]: each for each in record_of(report)["unknown_loads"]}
    assert unknown["machine_support_load"]["missing"] == ("machine.mass",)
    assert "machine.support" in unknown["rails.car.carried_load"]["missing"]
    (row,) = (row for row in page(report) if ["Dynamic load on the machine's supports", "State machine.mass"] in row)
    assert row[-1][0] == "not known"


def test_where_editions_differ_each_line_names_its_own():
    rows = page(checker.check(LIFT, ["en81-1:1985", "en81-20:2020"]))
    old, new = sorted(row[2][1] for row in rows if row[2:] and row[2][0] == "Force Fx on a bracket while loading")
    assert ("1985" in old, "gives no guiding forces" in old, "81-20" in new) == (True, True, True)


def test_the_page_explains_each_case_that_it_uses_and_no_other():
    with speaking("es"):
        listed, cases = tables(checker.check(LIFT))
    used = {row["cells"][4]["text"] for row in listed["rows"] if row["status"] != "heading"}
    assert [row["cells"][0]["text"] for row in cases["rows"]] == sorted(used) == list("ABCDEFG")
    assert listed["title"] == "Cargas para la obra"


def test_a_machine_with_no_such_loads_has_no_page(root):
    assert tables(checker.check(root / "fixtures" / "lifting-beam.yaml")) == []


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"group": "flor"}, "'flor' is not declared under builder_loads.groups"),
        ({"load_case": 'if(rated_load > 1 t, "parked", "gone")'}, "'gone' is not declared"),
        ({"load_case": "rated_load"}, "does not give the name of a load case"),
    ],
)
def test_a_load_stands_under_declared_headings(only_rules, check_lift, changes, fault):
    names = {"groups": "floor", "directions": "down", "load_cases": "parked"}
    figure = {"cites": {"practice": {"confirmed": "unverified"}}, "group": "floor", "direction": "down"}
    weight = {"title": {"en": "Weight"}, "unit": "N", "formula": "1 N"}
    only_rules(
        builder_loads={sort: {name: {"title": {"en": name}}} for sort, name in names.items()},
        quantities={"weight": weight | {"figure": figure | {"load_case": '"parked"'} | changes}},
    )
    with pytest.raises(checker.RuleError, match=fault):
        check_lift({})
