"""Clearances from the drawing: two computed examples, their variants, and what a drawing leaves out."""

import pytest

import checker
from tests.geometry.checked import checked, having, result_of, values
from tests.workings.drawn_wells import EN81_1, EN81_20, clearances, machine_above, machine_in_well, part

# In mm: with the machine above, and with the machine in the well.
COMPUTED = {
    "buffers.car.run_by": (200, 100),
    "pit.car_clearance": (710, 578),
    "pit.refuge.height": (710, 578),
    "pit.rail_zone_clearance": (560, 528),
    "pit.apron_clearance": (246, 143),
    "pit.apron_wall_distance": (135, 130),
    "pit.equipment_clearance": (360, 328),
    "pit.counterweight_guided_travel": (1210, 1168),
    "counterweight.top_clearance": (1410, 1168),
    "headroom.guided_travel": (410, 298),
    "headroom.standing_clearance": (1110, 1048),
    "headroom.equipment_clearance": (760, 898),
    "headroom.shoe_clearance": (560, 298),
    "headroom.balustrade_clearance": (410, 348),
    "headroom.refuge.height": (1110, 1098),
    "car.roof.wall_gap": (350, 360),
    "car.roof.balustrade.wall_gap": (400, 440),
    "car.roof.balustrade.handrail_clearance": (120, 110),
    "well.counterweight_clearance": (70, 70),
    "well.entrance_wall_gap": (135, 135),
    "well.door_gap": (80, 80),
    "doors.width_excess": (0, 0),
    "unintended_movement.apron_gap": (0, 0),
    "unintended_movement.free_opening": (1400, 1300),
    "pit.least_depth": (1340, 1072),  # the pit, less what the tension pulley has over 300 mm
    "headroom.least_height": (3725, 3487),  # the headroom, less what the standing area has over 1035 mm
}
CONSISTENCY = "Consistency of the design"
HOOK = part("headroom.parts.hook", 1100, 1200, 200, 200, underside=3600)
BOX = part("car.roof.parts.box", 850, 600, 500, 300, kind="equipment", top=2500)
LATE_STOP = {"unintended_movement.stopping_distance": 1100, "doors.car_entrance_width": 800, "doors.landing_offset": 20}


@pytest.mark.parametrize("standard", [EN81_20, EN81_1])
@pytest.mark.parametrize(("column", "well"), [(0, machine_above()), (1, machine_in_well())])
def test_the_examples_give_their_values_and_fail_nothing(column, well, standard):
    report, expected = checked(well, standard), {name: pair[column] for name, pair in COMPUTED.items()}
    if standard == EN81_20:
        expected["headroom.balustrade_slant_clearance"] = (583, 543)[column]
    if column:
        expected |= {"machine.work_height": 2350, "machine.exit_height": 700}
    found = values(report)
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=0.5)
    assert not having(report, "fail")


@pytest.mark.parametrize(
    ("change", "standard", "expected"),
    [
        (HOOK, EN81_20, {"standing": 910, "equipment": 569, "shoe": 360, "balustrade": 210, "balustrade_slant": 472}),
        (HOOK, EN81_1, {"standing": 910, "equipment": 760, "shoe": 560, "balustrade": 410}),
        (BOX, EN81_20, {"standing": 910}),
        (BOX, EN81_1, {"standing": 1110}),
    ],
)
def test_the_editions_measure_the_headroom_differently(change, standard, expected):
    found = values(checked(machine_above() | change, standard))
    assert {name: found[f"headroom.{name}_clearance"] for name in expected} == pytest.approx(expected, abs=0.5)


def test_the_openings_follow_from_the_stopping_distance_and_the_entrances():
    found = values(checked(machine_above() | LATE_STOP))
    names = ("unintended_movement.apron_gap", "unintended_movement.free_opening", "doors.width_excess")
    assert [found[name] for name in names] == pytest.approx([286, 1000, 70], abs=0.5)


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"doors.from_left": 740}, "entrance-in-car"),
        ({"doors.car_height": 2250}, "car-heights"),
        ({"doors.panels": "1"}, "doors-in-well"),
        ({"car.roof.parts.operator.from_left": 1010}, "car-in-well"),
        ({"counterweight.from_front": 1700}, "counterweight-clear"),
        ({"rails.car.gauge": 1160}, "gauge"),
        ({"pit.depth": 1100, "rails.car.length": 22700, "rails.counterweight.length": 22700}, "run-by"),
        ({"buffers.counterweight.height": 130}, "buffer-compression"),
        ({"car.apron.height": 1100}, "car-above-floor"),
        ({"buffers.counterweight.greatest_run_by": 900}, "car-under-ceiling"),
        ({"counterweight.height": 4000}, "counterweight-under-ceiling"),
        ({"rails.car.length": 23300}, "rails-under-ceiling"),
        ({"headroom.refuge.from_front": 1200}, "roof-refuge"),
        ({"pit.refuge.from_left": 800}, "pit-refuge"),
        ({"pit.parts.left_buffer.from_left": 300}, "buffers-under-car"),
        ({"well.sill_spacing": 19000}, "sill-spacing"),
        ({"pit.car_clearance": 1300}, "typed-clearance"),
        ({"unintended_movement.free_opening": 1600}, "typed-clearance"),
        ({"well.counterweight_clearance": 76}, "typed-distance"),
    ],
)
def test_one_fault_of_the_drawing_fails_one_consistency_rule(change, rule):
    failures = checked(machine_above() | change).nonconformities
    assert [each.rule for each in failures if each.source.document == CONSISTENCY] == [f"drawing.{rule}"]


@pytest.mark.parametrize(("typed", "counted"), [(450, 450), (715, 710)])
def test_the_worse_of_a_typed_and_a_drawn_clearance_counts(typed, counted):
    report = checked(machine_above() | {"pit.car_clearance": typed})
    assert result_of(report, "pit.car-clearance").value == pytest.approx(counted / 1000)
    assert result_of(report, "drawing.typed-clearance").status == "pass"


def test_a_typed_clearance_stands_where_the_drawing_lacks_a_dimension():
    well = machine_above() | {"car.below_floor.frame": None}
    assert result_of(checked(well), "pit.car-clearance").missing == ("car.below_floor.frame",)
    assert result_of(checked(well | {"pit.car_clearance": 600}), "pit.car-clearance").status == "pass"


def test_a_design_with_no_drawing_is_asked_for_the_clearance():
    report = checker.check({"kind": "traction_lift", "standards": [EN81_20], "pit": {"depth": "1.4 m"}})
    assert result_of(report, "pit.car-clearance").missing == ("pit.car_clearance",)


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"doors.car.setback": None}, "well.entrance-wall-gap"),
        ({"car.roof.parts.hitch.kind": None, "car.roof.parts.hitch.top": 3000}, "headroom.equipment-clearance"),
        (part("headroom.parts.hook", None, 100, 100, 100, underside=3000), "headroom.shoe-clearance"),
        ({"rails.car.gauge": None, "car.roof.balustrade.sides.left": True}, "car.handrail-clearance"),
    ],
)
def test_a_rule_that_fails_on_a_safe_default_alone_asks_for_the_field(change, rule):
    result = result_of(checked(machine_above() | change), rule)
    assert result.status == "missing"
    assert set(result.missing) == {path for path, value in change.items() if value is None}


def test_a_safe_default_that_passes_is_an_assumption():
    report = checked(machine_above() | {"well.fascia": None})
    assert result_of(report, "well.entrance-wall-gap").value == pytest.approx(0.135)
    assert "well.entrance-wall-gap" in having(report, "pass")
    assert "well.fascia" in {each.name for each in report.assumptions}


def test_a_rule_fails_if_no_value_of_the_omitted_field_could_save_it():
    well = machine_above() | {"doors.car.setback": None, "doors.landing.sill_depth": 130}
    assert "well.entrance-wall-gap" in having(checked(well), "fail")


def test_the_section_alone_is_enough_under_a_flat_ceiling():
    plan = ("from_left", "from_front", "width", "depth", "wall_thickness", "rear")
    section = {path: value for path, value in machine_above().items() if not path.endswith(plan) or path == "pit.depth"}
    section |= {"car.roof.parts.operator.top": 2350, "car.roof.parts.crosshead.top": 2350}
    report = checked(section)
    rules = {"pit.car-clearance", "pit.equipment-clearance", "headroom.standing-clearance", "headroom.shoe-clearance"}
    assert rules | {"headroom.balustrade-clearance", "headroom.balustrade-slant-clearance"} <= having(report, "pass")
    assert values(report)["headroom.least_height"] == pytest.approx(3775)  # 390 + 2350 + 1000 + 35 mm


def test_each_side_with_a_wide_gap_needs_its_own_handrail():
    well = machine_above() | {"car.roof.balustrade.sides.rear": False, "car.roof.balustrade.sides.left": True}
    result = result_of(checked(well), "car.balustrade")
    assert (result.status, result.value) == (
        "fail",
        pytest.approx(clearances(well, EN81_20)["car.roof.wall_gap"] / 1000),
    )


def test_equipment_beside_the_car_needs_no_clearance():
    report = checked(machine_above() | {"pit.parts.tension_pulley.from_left": 1555})  # it touches the body's edge
    assert result_of(report, "pit.equipment-clearance").status == "not_applicable"


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"car.roof.parts.hitch.from_left": None, "counterweight.from_front": None}, "well.counterweight-clearance"),
        ({"doors.car.setback": None, "well.sill_gap": None}, "well.entrance-wall-gap"),
        (
            part("headroom.parts.hook", None, 100, 100, 100, underside=3000) | {"headroom.height": None},
            "headroom.shoe-clearance",
        ),
    ],
)
def test_a_safe_default_fails_nothing_where_a_dimension_is_missing_too(change, rule):
    assert result_of(checked(machine_above() | change), rule).status == "missing"


@pytest.mark.parametrize(
    ("omitted", "typed", "bound", "rule"),
    [
        ("car.roof.parts.operator.top", "headroom.equipment_clearance", 760, "drawing.typed-clearance"),
        ("headroom.parts", "headroom.standing_clearance", 1110, "drawing.typed-clearance"),
        ("counterweight.side", "car.roof.balustrade.handrail_clearance", 400, "drawing.typed-clearance"),
        ("doors.from_left", "well.counterweight_clearance", 70, "drawing.typed-distance"),
    ],
)
def test_a_part_of_the_drawing_can_refute_a_typed_clearance(omitted, typed, bound, rule):
    well = {path: value for path, value in machine_above().items() if not path.startswith(omitted)}
    assert rule in having(checked(well | {typed: bound + 6}), "fail")
    assert rule not in having(checked(well | {typed: bound}), "fail")
