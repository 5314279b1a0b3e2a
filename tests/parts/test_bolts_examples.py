"""Published examples of bolted joints, and the catalogs that they draw on."""

import pytest

import checker
from checker.rulebook.cache import load_catalogs
from tests.workings import elements, worked
from tests.workings import workshop_hoist as working

KIP = 4448.2216
KSI = 6.894757e6
INCH = 0.0254


class Joint:
    def __init__(self, method="asd", **fields):
        design = {"kind": "assembly", "steel_method": method, "bolts": {"joint": fields}}
        results = checker.check(design, select=["bolt"]).results
        self.results = {result.rule.removeprefix("bolt."): result for result in results}
        self.steps = {step.name.rpartition(".")[2]: step.value for result in results for step in result.steps}


@pytest.mark.parametrize(("method", "shear", "tension"), [("lrfd", 17.89, 25.43), ("asd", 11.93, 16.96)])
def test_aisc_design_example_j3(method, shear, tension):
    load = 8 if method == "lrfd" else 8 / 1.5
    joint = Joint(method, size="3/4-10 UNC", grade="A325", count=1, tension="10 kip", shear=f"{load} kip")
    # In kip and ksi. An A325 bolt has nominal stresses of 90 in tension, and 54 in shear on its thread.
    area, share = elements.round_area(0.75), 0.75 if method == "lrfd" else 1 / 2
    reduced = worked(76.76, 1.3 * 90 - 90 / (0.75 * 54) * 8 / area)
    shear, tension = worked(shear, share * 54 * area), worked(tension, share * reduced * area)
    assert joint.results["shear"].limit == pytest.approx(shear * KIP, rel=0.005)
    assert joint.steps["reduced_tension"] == pytest.approx(reduced * KSI, rel=0.005)
    assert joint.steps["reduced_tension"] * joint.steps["shank_area"] == pytest.approx(
        worked(33.91, reduced * area) * KIP, rel=0.005
    )
    assert joint.results["combined"].limit == pytest.approx(tension * KIP, rel=0.005)


@pytest.mark.parametrize(("method", "available"), [("lrfd", 102.4), ("asd", 68.25)])
def test_aisc_design_guide_29_example_5_1(method, available):
    plate = {"thickness": "1 in", "material": {"tensile_strength": "65 ksi"}, "hole": "0.9375 in"}
    plate |= {"spacing": "3 in", "edge_distance": "3 in"}
    joint = Joint(method, size="7/8-9 UNC", count=2, shear="10 kip", plate=plate)
    nominal = worked(136.5, 2.4 * 0.875 * 1 * 65)
    available = worked(available, nominal * (0.75 if method == "lrfd" else 1 / 2))
    assert joint.steps["clear_distance"] == pytest.approx((3 - 0.9375) * INCH, rel=0.005)
    assert joint.steps["nominal_bearing"] == pytest.approx(nominal * KIP, rel=0.005)
    assert joint.results["bearing"].limit == pytest.approx(available * KIP, rel=0.005)
    assert joint.results["tearout"].limit > joint.results["bearing"].limit


def test_shigley_example_8_4():
    """The book prints these to three digits."""
    preload = {"force": "= 0.75 * bolts.joint.proof_load", "grip": "1.5 in", "shank_length": "0.75 in"}
    preload |= {"bolt_modulus": "30000 ksi", "clamped_modulus": "14000 ksi"}
    joint = Joint(size="5/8-11 UNC", grade="SAE 5", count=6, tension="36 kip", preload=preload)
    assert joint.steps["stiffness"] == pytest.approx(5205 * KIP / INCH, rel=0.005)
    assert joint.steps["clamped_stiffness"] == pytest.approx(8953 * KIP / INCH, rel=0.005)
    assert joint.steps["joint_constant"] == pytest.approx(0.3677, rel=0.005)
    assert joint.results["tightening"].value == pytest.approx(14.41 * KIP, rel=0.005)
    factors = [joint.results[rule].value for rule in ("load-factor", "proof-factor", "separation")]
    assert factors == pytest.approx([2.177, 1.156, 3.797], rel=0.005)


IRON_ON_STEEL = {"grip": "19 mm", "layer_thickness": "13 mm", "layer_modulus": "102 GPa"}


@pytest.mark.parametrize(
    ("size", "clamped", "tension", "shear", "bolt", "rounded"),
    [
        ("M10", IRON_ON_STEEL, 611, 1660, working.UNIT_BOLT, [0.304, 18.1, 47.5, 12.9]),
        ("M8", {"grip": "12 mm"}, 112.7, 79.2, working.LID_BOLT, [0.230, 81.9, 147, 171]),
        ("M16", {"grip": "16 mm"}, 5172, 2540, working.HOUSING_BOLT, [0.276, 6.39, 14.6, 22.8]),
    ],
)
def test_joints_of_a_workshop_hoist(size, clamped, tension, shear, bolt, rounded):
    expected = [bolt.joint_constant, bolt.load_factor, bolt.separation_factor, bolt.shear_factor]
    assert expected == pytest.approx(rounded, rel=0.01)
    preload = {"force": "= 0.9 * bolts.joint.proof_load", "least_force": "= 0.6 * bolts.joint.proof_load"}
    preload |= {"shank_length": "0 mm", "bolt_modulus": "206 GPa", "clamped_modulus": "206 GPa"} | clamped
    loads = {"count": 4, "tension": f"{4 * tension} N", "shear": f"{4 * shear} N", "required_factor": 2}
    joint = Joint(size=size, grade=8.8, preload=preload, shear_area="= bolts.joint.stress_area", **loads)
    results = [joint.results[rule] for rule in ("load-factor", "separation", "shear-yield")]
    assert [joint.steps["joint_constant"], *(result.value for result in results)] == pytest.approx(expected, rel=0.01)
    assert {result.status for result in (*results, joint.results["preload-range"])} == {"pass"}


def test_an_m10_bolt_is_loose_in_a_hole_that_suits_m12():
    loose = Joint(size="M10", plate={"hole": "14 mm"}).results["clearance-hole"]
    assert (loose.status, loose.limit) == ("fail", pytest.approx(0.012))
    assert Joint(size="M12", plate={"hole": "14 mm"}).results["hole-size"].status == "pass"


def test_a_joint_that_states_nothing_passes_nothing():
    skipped = {rule for rule, result in Joint().results.items() if result.status != "missing"}
    assert skipped == {"specified-size", "specified-grade", "specified-count"}


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"size": "M16", "plate": {"hole": "14 mm"}}, "wider than its hole"),
        ({"size": "M16", "shear_area": "300 mm2"}, "above that of the shank"),
        ({"size": {"diameter": "4 mm", "pitch": "2 mm"}}, "third of the diameter"),
        ({"tension": "1 kN", "tension_range": "2 kN"}, "range of tension"),
        ({"grade": {"designation": "8.8", "yield_strength": "205 MPa"}}, "proof strength is above"),
        ({"plate": {"hole": "18 mm", "spacing": "17 mm"}}, "holes overlap"),
        ({"plate": {"hole": "18 mm", "edge_distance": "8 mm"}}, "through the edge"),
        ({"preload": {"force": "1 kN", "least_force": "2 kN"}}, "least preload"),
        ({"preload": {"grip": "10 mm", "shank_length": "11 mm"}}, "longer than the grip"),
        ({"preload": {"grip": "10 mm", "layer_thickness": "11 mm"}}, "thicker than the grip"),
    ],
)
def test_contradictions_are_input_errors(fields, message):
    with pytest.raises(checker.DesignError, match=message):
        Joint(**fields)


def listed(catalog):
    return [table.properties(key) for table in load_catalogs().tables(catalog) for key in table.rows]


@pytest.mark.parametrize("thread", listed("threads"), ids=lambda thread: thread["designation"])
def test_a_thread_agrees_with_its_name(thread):
    name, (diameter, pitch) = thread["designation"], (float(thread[key].split()[0]) for key in ("diameter", "pitch"))
    assert 5 <= diameter / pitch < 14.1
    if thread["system"] == "metric":
        assert name == f"M{diameter:g}"
    else:
        size, threads = name.split()[0].split("-")
        top, _, bottom = size.partition("/")
        assert (diameter, pitch) == pytest.approx((int(top) / int(bottom or 1), 1 / int(threads)), rel=1e-5)


@pytest.mark.parametrize("grade", [row["designation"] for row in listed("bolt-grades")])
def test_a_grade_has_strengths_that_rise(grade):
    steps = Joint(size="M16", grade=grade, count=1, tension="1 kN", preload={"force": "1 kN"}).steps
    assert steps["proof_strength"] < steps["yield_strength"] < steps["tensile_strength"]
    if grade[0].isdigit():  # an ISO class names its nominal strength, and its yield in tenths of that
        hundreds, tenths = map(int, grade.split("."))
        assert 1 <= steps["tensile_strength"] / (hundreds * 1e8) + 1e-9 < 1.06
        assert 1 <= steps["yield_strength"] / (hundreds * tenths * 1e7) + 1e-9 < 1.07
