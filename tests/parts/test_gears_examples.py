"""Published gear examples, and the meshes of a workshop hoist and a stair platform, each checked as a design."""

from math import pi, radians, sin

import pytest

import checker
from tests.workings import elements, worked
from tests.workings import stair_platform as stair
from tests.workings import workshop_hoist as hoist

LBF, PSI, MPA, FT_MIN, DEG = 4.4482216, 6894.757, 1e6, 0.00508, 0.01745329


class Mesh:
    def __init__(self, fields, **changes):
        design = {"kind": "assembly", "gears": {"mesh": fields}}
        overrides = {"gears.mesh." + path.replace("__", "."): value for path, value in changes.items()}
        self.report = checker.check(design, overrides=overrides)
        self.results = {result.rule: result for result in self.report.results}
        steps = [step for source in (*self.report.results, *self.report.figures) for step in source.steps]
        self.values = {step.name.removeprefix("gears.mesh.").removeprefix("members."): step.value for step in steps}

    def agrees(self, expected, tolerance=0.005):
        assert {name: self.values[name] for name in expected} == pytest.approx(expected, rel=tolerance)

    def statuses(self, *rules):
        return [self.results[rule].status for rule in rules]


def steel(hardness, **fields):
    return {"treatment": "through_hardened", "material": {"hardness": hardness}, **fields}


def spur(pinion, wheel, **fields):
    members = {"pinion": {"teeth": pinion}, "wheel": {"teeth": wheel} if wheel else {}}
    return {"type": "spur" if wheel else "rack", "module": "2 mm", "quality": 8, "members": members, **fields}


def test_shigley_example_14_4():
    fields = {
        "type": "spur", "module": "0.1 in", "face_width": "1.5 in", "input_power": "4 hp", "input_speed": "1800 rpm",
        "driver": "uniform", "driven": "uniform", "quality": 6, "enclosure": "commercial", "mounting": "centred",
        "reliability": "90 %", "critical_service": False, "size_method": "shigley", "pitting_method": "pitch_point",
        "elastic_coefficient": 191,
        "members": {
            "pinion": steel(240, teeth=17, geometry_factor=0.3, cycles=1e8),
            "wheel": steel(200, teeth=52, geometry_factor=0.4),
        },
    }  # fmt: skip
    mesh = Mesh(fields)
    mesh.agrees({"wheel_tangential_force": 164.8 * LBF, "dynamic_factor": 1.377, "load_distribution_factor": 1.22})
    mesh.agrees({"pitting_geometry_factor": 0.121})
    published = {
        "size_factor": (1.043, 1.052),
        "bending_life_factor": (0.977, 0.996),
        "pitting_life_factor": (0.948, 0.973),
        "bending_stress": (6417 * PSI, 4854 * PSI),
        "contact_stress": (70360 * PSI, 70660 * PSI),
        "bending_factor": (5.62, 6.82),
        "pitting_factor": (1.69, 1.52),
    }
    for name, (pinion, wheel) in published.items():
        mesh.agrees({f"pinion.{name}": pinion, f"wheel.{name}": wheel})
    assert mesh.report.verdict == "conforms"
    assert not [rule for rule in mesh.results if rule.startswith("worm.")]


@pytest.mark.parametrize(("shared", "published"), [(True, 0.35804), (False, 0.25072)])
def test_j_of_shigleys_older_table_with_its_own_tool(shared, published):
    own_tool = "= spur_geometry_factor(20, 50, 0, 20 deg, gears.mesh.shares_load, 1.25, 0.3, 0)"
    mesh = Mesh(spur(20, 50, shares_load=shared), members__pinion__geometry_factor=own_tool)
    mesh.agrees({"pinion.geometry_factor": published}, 0.01)


# The first is printed as 0.37 in AGMA 908; the rest follow from its construction.
@pytest.mark.parametrize(
    ("pinion", "wheel", "member", "shared", "at_tip"),
    [(26, 55, "pinion", 0.3675, 0.2514), (20, None, "pinion", 0.3545, 0.2386), (20, None, "wheel", 0.4503, 0.2978)],
)
def test_j_of_agma_908(pinion, wheel, member, shared, at_tip):
    teeth = (pinion, wheel) if member == "pinion" else (wheel, pinion)
    shared, at_tip = (
        worked(shared, elements.agma_908_j(*teeth, True)),
        worked(at_tip, elements.agma_908_j(*teeth, False)),
    )
    Mesh(spur(pinion, wheel)).agrees({f"{member}.geometry_factor": shared})
    Mesh(spur(pinion, wheel, shares_load=False)).agrees({f"{member}.geometry_factor": at_tip})


@pytest.mark.parametrize(("pinion", "wheel", "lowest", "pitch"), [(21, 55, 0.1022, 0.1163), (20, None, 0.13, 0.1607)])
def test_the_trace_names_the_method_for_i(pinion, wheel, lowest, pitch):
    lowest, pitch = (
        worked(lowest, elements.agma_908_i(pinion, wheel)),
        worked(pitch, elements.pitch_point_i(pinion, wheel)),
    )
    standard, textbook = Mesh(spur(pinion, wheel)), Mesh(spur(pinion, wheel, pitting_method="pitch_point"))
    standard.agrees({"pitting_geometry_908": lowest, "pitting_geometry_factor": lowest})
    textbook.agrees({"pitting_geometry_pitch": pitch, "pitting_geometry_factor": pitch})
    assert "pitting_geometry_pitch" not in standard.values
    assert "pitting_geometry_908" not in textbook.values


def reducer(teeth, module, diameter, angle, face, speed, power, casting):
    return Mesh({
        "type": "worm", "module": module, "pressure_angle": angle, "face_width": face, "input_speed": speed,
        # The book divides the output power by the efficiency, which overstates the wheel's force.
        "output_torque": f"= {power} / gears.mesh.output_speed / gears.mesh.efficiency",
        "overload_factor": 1.25, "life": "25000 h",
        "worm": {"starts": 1, "diameter": diameter, "hardened": True, "wheel_casting": casting},
        "members": {"wheel": {"teeth": teeth, "material": {"family": "bronze", "yield_strength": "20 ksi"}}},
    })  # fmt: skip


# Shigley's Example 15-3, and a course example adapted from the book, whose printed rating takes a 2 in face for 0.5 in.
@pytest.mark.parametrize(
    ("inputs", "results", "status"),
    [
        (
            (24, "0.25 in", "3 in", "14.5 deg", "2 in", "1800 rpm", "3 hp", "chill"),
            (4.764, 1419, 0.0178, 0.818, 1000, 0.823, 0.211, 1284, 1456, 8200, 131),
            "pass",
        ),
        (
            (56, "0.125 in", "1.5 in", "20 deg", "0.5 in", "1725 rpm", "1 hp", "sand"),
            (
                4.764,
                679.8,
                0.025,
                0.7563,
                786.9,
                0.767,
                0.312,
                966.1,
                worked(446.9, 786.9 * 7**0.8 * 0.5 * 0.767 * 0.312),
                39500,
                106.4,
            ),
            "fail",
        ),
    ],
)
def test_worm_examples(inputs, results, status):
    units = {
        "lead_angle": DEG, "sliding_speed": FT_MIN, "friction": 1, "efficiency": 1, "materials_factor": 1,
        "ratio_factor": 1, "velocity_factor": 1, "factored_force": LBF, "rated_force": LBF, "bending_stress": PSI,
    }  # fmt: skip
    mesh = reducer(*inputs)
    *listed, worm_force = results
    mesh.agrees({f"worm.{name}": value * unit for (name, unit), value in zip(units.items(), listed, strict=True)})
    mesh.agrees({"pinion_torque": worm_force * LBF / 1.25 * float(inputs[2].split()[0]) * 0.0254 / 2})
    assert mesh.results["worm.rating"].status == status
    assert not [rule for rule in mesh.results if rule.startswith("gear.")]


HOIST_SPUR = {
    "type": "spur", "module": "3 mm", "face_width": "40 mm", "input_speed": "11.25 rpm", "output_torque": "750.6 N*m",
    "life": "1300 h", "overload_factor": 1, "load_distribution_factor": 1.3, "quality": 6,
    "elastic_coefficient": 191.65,
    "members": {
        "pinion": steel(360, teeth=18, geometry_factor=0.32), "wheel": steel(360, teeth=72, geometry_factor=0.41),
    },
}  # fmt: skip
HOIST_WORM = {
    "type": "worm", "module": "2 mm", "face_width": "19.5 mm", "input_speed": "900 rpm", "output_torque": "195.4 N*m",
    "life": "1300 h", "overload_factor": 1,
    "worm": {
        "starts": 1, "diameter": "28 mm", "axial_pressure_angle": "14.5 deg", "hardened": False,
        "wheel_casting": "sand", "self_locking": "running",
    },
    "members": {"wheel": {"teeth": 80, "material": {"family": "bronze", "yield_strength": "131 MPa"}}},
}  # fmt: skip


def read(fields, quantity, unit):
    """A quantity as another part reads it, through a formula."""
    probe = spur(20, None, rack_force=f"= gears.mesh.{quantity} / (1 {unit}) * 1 N")
    report = checker.check({"kind": "assembly", "gears": {"mesh": fields, "probe": probe}})
    return next(
        step.value for result in report.results for step in result.steps if step.name == "gears.probe.rack_force"
    )


@pytest.mark.parametrize(
    ("fields", "quantity", "unit", "computed"),
    [
        (HOIST_SPUR, "output_speed", "rpm", worked(2.8125, hoist.DRUM_RPM)),
        (HOIST_SPUR, "pinion_tangential_force", "N", worked(6950, hoist.SPUR_FORCE)),
        (HOIST_SPUR, "separating_force", "N", worked(2530, hoist.SPUR_SEPARATION)),
        (HOIST_SPUR | {"efficiency": 0.98 * 0.98}, "pinion_torque", "Nm", worked(195.4, hoist.MIDDLE_TORQUE)),
        (HOIST_WORM, "output_speed", "rpm", worked(11.25, hoist.MIDDLE_RPM)),
        (HOIST_WORM, "pinion_axial_force", "N", worked(2442, hoist.WHEEL_FORCE)),
        (HOIST_WORM, "wheel_axial_force", "N", worked(273.3, hoist.WORM_FORCE)),
        (HOIST_WORM, "separating_force", "N", worked(633.4, hoist.WORM_SEPARATION)),
        (HOIST_WORM, "pinion_torque", "Nm", worked(3.826, hoist.MOTOR_TORQUE)),
    ],
)
def test_hoist_load_path(fields, quantity, unit, computed):
    assert read(fields, quantity, unit) == pytest.approx(computed, rel=0.002)


def test_ratio_and_efficiency_need_no_torque():
    unloaded = {name: value for name, value in HOIST_WORM.items() if name != "output_torque"}
    assert read(unloaded, "ratio", "%") == pytest.approx(100 * 80 / 1)
    assert read(unloaded, "efficiency", "%") == pytest.approx(worked(63.8, 100 * hoist.worm_efficiency()), rel=0.002)


def test_hoist_spur_stage():
    mesh = Mesh(HOIST_SPUR)
    contact = (elements.contact_beyond_pitch(18) + elements.contact_beyond_pitch(72)) / elements.BASE_PITCH
    mesh.agrees(
        {"pinion.least_teeth": worked(17.1, 2 / sin(radians(20)) ** 2), "face_pitches": worked(4.24, 40 / (3 * pi))}
    )
    mesh.agrees({"contact_ratio": worked(1.67, contact), "dynamic_factor": worked(1.035, hoist.DYNAMIC_FACTOR)})
    mesh.agrees(
        {
            "pinion.load_cycles": worked(877500, hoist.PINION_CYCLES),
            "wheel.load_cycles": worked(219375, hoist.WHEEL_CYCLES),
        }
    )
    mesh.agrees(
        {
            "pinion.bending_stress": worked(243 * MPA, hoist.PINION_STRESS),
            "wheel.bending_stress": worked(190 * MPA, hoist.SPUR_WHEEL_STRESS),
        },
        0.01,
    )
    mesh.agrees(
        {
            "pinion.bending_factor": worked(1.36, hoist.PINION_BENDING_FACTOR),
            "wheel.bending_factor": worked(2.01, hoist.WHEEL_BENDING_FACTOR),
        },
        0.01,
    )
    mesh.agrees(
        {
            "pitting_geometry_factor": worked(0.1052, hoist.SPUR_I),
            "pinion.contact_stress": worked(1229 * MPA, hoist.contact_stress()),
            "pinion.pitting_factor": worked(0.93, hoist.pitting_factor()),
        }
    )
    assert mesh.statuses("gear.undercut", "gear.pinion-bending", "gear.pinion-pitting") == ["pass", "pass", "fail"]
    Mesh(HOIST_SPUR, pitting_method="pitch_point").agrees(
        {"pinion.pitting_factor": worked(1.03, hoist.pitting_factor(elements.pitch_point_i(18, 72)))}, 0.01
    )


def test_hoist_worm_stage():
    mesh = Mesh(HOIST_WORM)
    mesh.agrees(
        {
            "worm.bending_stress": worked(208.8 * MPA, hoist.WHEEL_STRESS),
            "worm.yield_factor": worked(0.63, 131e6 / hoist.WHEEL_STRESS),
            "worm.rated_force": worked(3547, hoist.RATED_WHEEL_FORCE),
        },
        0.01,
    )
    mesh.agrees(
        {
            "worm.locking_friction": worked(0.0692, hoist.LOCKING_FRICTION),
            "worm.friction": worked(0.0389, hoist.FRICTION),
            "worm.back_efficiency": worked(0.44, hoist.BACK_EFFICIENCY),
        },
        0.01,
    )
    rules = ("diameter", "wheel-bending", "rating", "holds-at-rest", "stops-when-running")
    assert mesh.statuses(*(f"worm.{rule}" for rule in rules)) == ["pass", "fail", "out_of_range", "pass", "fail"]
    hardened = Mesh(HOIST_WORM, worm__hardened=True).results["worm.rating"]
    assert (hardened.status, hardened.value) == (
        "pass",
        pytest.approx(worked(1.45, hoist.RATED_WHEEL_FORCE / hoist.WHEEL_FORCE), rel=0.01),
    )


STAIR = {
    "type": "rack", "module": "4 mm", "face_width": "30 mm", "input_speed": "60 rpm", "rack_force": "2172.6 N",
    "overload_factor": 1, "load_distribution_factor": 1.6, "quality": 10, "elastic_coefficient": 191,
    "pitting_method": "pitch_point", "required_bending_factor": 2, "required_pitting_factor": 1.4,
    "members": {
        "pinion": steel(555, teeth=12, grade=2, geometry_factor=0.21, cycles=1e9),
        "wheel": steel(555, grade=2, cycles=1e8, module="3 mm"),
    },
}  # fmt: skip


def test_stair_platform_rack():
    mesh = Mesh(STAIR)
    mesh.agrees(
        {
            "dynamic_factor": worked(1.0255, stair.DYNAMIC_FACTOR),
            "contact_ratio": worked(1.41, stair.CONTACT_RATIO),
            "pinion.bending_stress": worked(141.5 * MPA, stair.bending_stress()),
        }
    )
    mesh.agrees({"pinion.contact_stress": worked(749.7 * MPA, stair.contact_stress())})
    assert mesh.statuses("gear.undercut", "gear.module-match", "gear.contact-ratio") == ["fail", "fail", "pass"]
    assert "150 to 450 HB" in mesh.results["gear.pinion-pitting"].reason


@pytest.mark.parametrize(
    ("changes", "varied", "bending", "pitting", "statuses"),
    [
        ({}, {}, 3.07, 1.62, ["out_of_range"] * 2),
        ({"rack_force": "2132.9 N"}, {"force": 2132.9}, 3.12, 1.64, ["out_of_range"] * 2),
        ({"members__pinion__cycles": 1e7}, {"cycles": 1e7}, 3.56, 2.10, ["out_of_range"] * 2),
        ({"pitting_method": "agma_908"}, {"geometry": elements.agma_908_i(12, None)}, 3.07, 1.24, ["out_of_range"] * 2),
        ({"members__pinion__material__hardness": 450}, {"hardness": 450}, 2.62, 1.36, ["pass", "fail"]),
        ({"members__pinion__material__hardness": 380}, {"hardness": 380}, 2.32, 1.19, ["pass", "fail"]),
    ],
)
def test_stair_platform_variants(changes, varied, bending, pitting, statuses):
    bending = worked(bending, stair.bending_factor(**{name: varied[name] for name in varied.keys() - {"geometry"}}))
    pitting = worked(pitting, stair.pitting_factor(**varied))
    mesh = Mesh(STAIR, **changes)
    mesh.agrees({"pinion.bending_factor": bending, "pinion.pitting_factor": pitting}, 0.01)
    assert mesh.statuses("gear.pinion-bending", "gear.pinion-pitting") == statuses


@pytest.mark.parametrize(
    ("fields", "changes", "message"),
    [
        (HOIST_SPUR, {"input_power": "1 kW"}, "both output_torque and input_power"),
        (HOIST_SPUR, {"members__pinion__cycles": 1000}, "both life and"),
        (HOIST_SPUR, {"members__pinion__teeth": 80}, "more teeth than the wheel"),
        (HOIST_SPUR, {"type": "rack"}, "has no output_torque"),
        (HOIST_WORM, {"type": "spur"}, "has no worm"),
        (HOIST_WORM, {"dynamic_factor": 1.2}, "has no dynamic_factor"),
        (HOIST_WORM, {"oil_temperature": "150 degC"}, "has no oil_temperature"),
        (HOIST_WORM, {"members__wheel__allowable_bending_stress": "20 MPa"}, "has no allowable_bending_stress"),
        (HOIST_WORM, {"members__pinion__teeth": 20}, "no pinion teeth"),
        (HOIST_WORM, {"pressure_angle": "20 deg"}, "normal and the axial"),
    ],
)
def test_contradictions_are_input_errors(fields, changes, message):
    with pytest.raises(checker.DesignError, match=message):
        Mesh(fields, **changes)


@pytest.mark.parametrize("fields", [{}, {"type": "spur"}, {"type": "rack"}, {"type": "worm"}])
def test_a_bare_mesh_passes_nothing(fields):
    assert {result.status for result in Mesh(fields).report.results} == {"missing"}
