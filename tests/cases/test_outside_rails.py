"""Rails that others calculated in public. The values are printed there, or computed from the sources' formulas."""

import pytest

import checker

RULES = ("bending", "combined-stress", "buckling", "flange-bending", "deflection")
LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "use": "passenger", "rated_speed": "1 m/s"}
LINE = {"count": 2, "tensile_strength": "370 MPa", "elongation": "20 %", "shoes": "roller"}


def line(length, brackets, shoes, **more):
    return LINE | {"length": f"{length} m", "bracket_spacing": f"{brackets} m", "shoe_spacing": f"{shoes} m"} | more


def section(area, mass, *stiffness):
    units = {"inertia_x": "mm4", "inertia_y": "mm4", "modulus_x": "mm3", "modulus_y": "mm3"}
    sizes = {name: f"{size} {unit}" for (name, unit), size in zip(units.items(), stiffness, strict=True)}
    return {"area": f"{area} mm2", "mass_per_length": f"{mass} kg/m"} | sizes


def at(x, y):
    return {"x": f"{x} mm", "y": f"{y} mm"}


def results(design, side, changes=None):
    report = checker.check(LIFT | design, select=["rail"], overrides=changes or {})
    return {each.rule.removeprefix("rail."): each for each in report.results if each.subject == f"rails.{side}"}


def expect(found, *values):
    """In MPa and mm, in the order of RULES."""
    wanted = {rule: value for rule, value in zip(RULES, values, strict=True) if value}
    shown = {rule: found[rule].value * (1e3 if rule == "deflection" else 1e-6) for rule in wanted}
    assert shown == pytest.approx(wanted, rel=0.005)
    assert {found[rule].status for rule in wanted} == {"pass"}


def test_a_cantilevered_car():
    car = {"mass": "900 kg", "width": "1.4 m", "depth": "1.1 m", "centre": at(550, 0), "mass_centre": at(520, -20)}
    car |= {"suspension_point": at(550, 0), "sill": at(1100, 0)}
    profile = {"designation": "T89/A", "mass_per_length": "10 kg/m"}
    rails = line(30, 2, 3, profile=profile, tensile_strength="450 MPa", elongation="14 %")
    lift = {"rated_load": "630 kg", "car": car, "safety_gear": {"type": "progressive"}, "rails": {"car": rails}}
    expect(results(lift | {"travel": "27 m"}, "car"), 106.7, 118.1, 125.7, 54.5, 3.12)


def test_a_goods_and_passenger_lift_whose_sill_governs():
    car = {"mass": "1300 kg", "width": "1.4 m", "depth": "2.1 m"}
    car |= {"suspension_point": at(-40, -25), "sill": at(1050, 100)}
    profile = section(1356, 10.645, 802000, 388300, 14210, 9700) | {"neck_thickness": "9 mm"}
    lift = {"use": "goods_passenger", "rated_load": "1 t", "travel": "30 m", "safety_gear": {"type": "progressive"}}
    lift |= {"car": car, "rails": {"car": line(35.4, 3, 3.5, profile=profile, elastic_modulus="206 GPa")}}
    found = results(lift, "car")
    expect(found, 69.30, None, 140.9, 22.60, 4.870)
    assert found["bending"].case == "load on the sill"


@pytest.mark.parametrize(
    ("support", "status"), [({}, "missing"), ({"support": "building"}, "pass"), ({"support": "all_rails"}, "fail")]
)
def test_a_machine_in_the_well(support, status):
    lift = {"rated_load": "1 t", "travel": "24 m", "car": {"mass": "1200 kg", "width": "1.6 m", "depth": "1.4 m"}}
    lift |= {"counterweight": {"mass": "1700 kg"}, "suspension": {"roping": "2:1"}, "machine_room": "none"}
    lift |= {"machine": {"mass": "450 kg"} | support, "safety_gear": {"type": "progressive"}}
    buckling = results(lift | {"rails": {"car": line(29.5, 2.5, 2.8, profile="T75/B")}}, "car")["buckling"]
    assert (buckling.status, buckling.limit) == (status, pytest.approx(205.6e6, rel=1e-3))
    assert buckling.missing == (("machine.support",) if status == "missing" else ())
    if status == "pass":
        assert buckling.value == pytest.approx(159.6e6, rel=1e-3)
    if status == "fail":
        assert buckling.value >= 212.8e6


def folded(changes=None):
    profile = section(226, 1.774, 33142, 26094, 1473, 1087) | {"finish": "formed_sheet"}
    counterweight = {"mass": "1300 kg", "width": "0.8 m", "depth": "0.2 m", "safety_gear": "none"}
    rails = {"counterweight": line(19.9, 1.5, 2, profile=profile, tensile_strength="330 MPa")}
    lift = {"rated_load": "630 kg", "travel": "15 m", "counterweight": counterweight, "rails": rails}
    return results(lift, "counterweight", changes)


def test_rails_of_folded_sheet():
    """Fx = 76.5 N. The sheet is no thinner than 226 mm2 over 186 mm, and 1.85 * 76.5 / 1.215^2 = 95.9."""
    found = folded()
    expect(found, 78.2, 79.8, None, 95.9, 2.16)
    assert {result.status for result in found.values()} == {"pass", "not_applicable"}


@pytest.mark.parametrize(
    ("field", "size", "status"),
    [("neck_thickness", 15, "missing"), ("sheet_thickness", 1.4, "pass"), ("sheet_thickness", 1.38, "fail")],
)
def test_only_the_sheet_decides_a_flange_that_the_thinnest_would_not_pass(field, size, status):
    """Fx = 153 N, and 1.85 * 153 / t^2 is 146.7 MPa at 1.389 mm. The hollow blade is 15 mm wide."""
    changes = {"counterweight.depth": "0.4 m", f"rails.counterweight.profile.{field}": f"{size} mm"}
    assert folded(changes)["flange-bending"].status == status


@pytest.mark.parametrize("is_stated_as_a_force", [True, False])
def test_a_machine_on_slender_counterweight_rails(is_stated_as_a_force):
    counterweight = {"mass": "1700 kg", "width": "1 m", "depth": "0.15 m", "safety_gear": "none"}
    lift = {"rated_load": "1 t", "travel": "24 m", "car": {"mass": "1200 kg"}, "counterweight": counterweight}
    lift |= {"rails": {"counterweight": line(29.5, 2.5, 2.5, profile="T50/A")}}
    force = {"rails.counterweight.auxiliary_force": "8 kN"}
    machine = {"machine_room": "none", "machine.support": "all_rails", "machine.mass": "450 kg"}
    found = results(lift, "counterweight", force if is_stated_as_a_force else machine)
    assert (found["slenderness"].status, found["slenderness"].value) == ("pass", pytest.approx(237.8, rel=1e-3))
    assert (found["buckling"].status, found["buckling"].value >= 248e6) == ("fail", True)
    if is_stated_as_a_force:
        expect(found, None, 92.1, None, None, None)
