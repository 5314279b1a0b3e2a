"""AISC's Design Examples (v14 to v16), with sections from its Shapes Database, and members of published machines.

The examples print three digits, so each is worked again here, in kip and inches.
"""

from math import pi, sqrt
from types import SimpleNamespace

import pytest

import checker
from tests.workings import elements, worked
from tests.workings import stair_platform as stair
from tests.workings import steel as aisc
from tests.workings import workshop_hoist as hoist

KIP, FOOT, INCH = 4448.2216, 0.3048, 0.0254
KSI, KIP_FOOT = KIP / INCH**2, KIP * FOOT

PROPERTIES = {
    "area": "in2",
    "inertia_x": "in4",
    "plastic_modulus_x": "in3",
    "modulus_x": "in3",
    "radius_x": "in",
    "radius_y": "in",
    "torsion_constant": "in4",
    "inertia_y": "in4",
    "plastic_modulus_y": "in3",
    "modulus_y": "in3",
    "warping_constant": "in6",
}


def in_inches(shape, properties=(), **sizes):
    stated = {name: f"{value} {unit}" for (name, unit), value in zip(PROPERTIES.items(), properties, strict=False)}
    return {"shape": shape} | stated | {name: f"{size} in" for name, size in sizes.items()}


def rolled(d, bf, tw, tf, k, *properties, shape="i_shape"):
    return in_inches(shape, properties, depth=d, width=bf, web_thickness=tw, flange_thickness=tf, flat_depth=d - 2 * k)


def tube(depth, width, h, b, t, *properties):
    return in_inches(
        "rectangular_tube", properties, depth=depth, width=width, flat_depth=h, flat_width=b, design_wall=t
    )


W14X132 = rolled(14.7, 14.7, 0.645, 1.03, 1.63, 38.8, 1530, 234, 209, 6.28, 3.76, 12.3, 548, 113, 74.5, 25500)
W16X31 = rolled(15.9, 5.53, 0.275, 0.44, 0.842, 9.13, 375, 54, 47.2, 6.41, 1.17, 0.461, 12.4, 7.03, 4.49, 739)
W18X50 = rolled(18, 7.5, 0.355, 0.57, 0.972, 14.7, 800, 101, 88.9, 7.38, 1.65, 1.24, 40.1, 16.6, 10.7, 3040)
W21X48 = rolled(20.6, 8.14, 0.35, 0.43, 0.93, 14.1, 959, 107, 93, 8.24, 1.66, 0.803, 38.7, 14.9, 9.52, 3950)
W12X58 = rolled(12.2, 10, 0.36, 0.64, 1.24, 17, 475, 86.4, 78, 5.28, 2.51, 2.1, 107, 32.5, 21.4, 3570)
W24X62 = rolled(23.7, 7.04, 0.43, 0.59, 1.09, 18.2, 1550, 153, 131, 9.23, 1.38, 1.71, 34.5, 15.7, 9.8, 4620)
W14X99 = rolled(14.2, 14.6, 0.485, 0.78, 1.38, 29.1, 1110, 173, 157, 6.17, 3.71, 5.37, 402, 83.6, 55.2, 18000)
C15X33 = rolled(15, 3.4, 0.4, 0.65, 1.44, 10, 315, 50.8, 42, 5.61, 0.901, 1.01, 8.07, 6.19, 3.09, 358, shape="channel")
C15X33["shear_centre"] = f"{5.94 * (1 - 0.92) ** 0.5} in"  # from the tabulated ro and H
HSS12X10 = tube(12, 10, 11, 8.95, 0.349, 14.6, 310, 61.1, 51.6, 4.61, 4.01, 421)
HSS10X6 = tube(10, 6, 9.48, 5.48, 0.174, 5.37, 74.6, 18, 14.9, 3.73, 2.52, 73.8)
HSS6X4 = tube(6, 4, 4.95, 2.95, 0.349, 6.18, 28.3, 11.9, 9.43, 2.14, 1.55, 32.8)
PIPE8 = in_inches("round_tube", depth=8.625, design_wall=8.625 / 18.5) | {"plastic_modulus_x": "31 in3"}
BAR = in_inches("flat_bar", depth=5, width=3)


def steel(fy):
    return {"family": "steel", "yield_strength": f"{fy} ksi", "elastic_modulus": "29000 ksi"}


def near(value, unit=1.0, rel=0.005):
    return pytest.approx(value * unit, rel=rel)


def numbers(section):
    return SimpleNamespace(
        **{name: text if name == "shape" else float(text.split()[0]) for name, text in section.items()}
    )


def column_working(section, fy, lengths):
    """E3, E4 for a channel, and E7 for a slender web."""
    it, (strong, weak) = numbers(section), (12 * feet for feet in lengths)
    about_x = aisc.euler_stress(29_000, strong, it.radius_x)
    euler = min(about_x, aisc.euler_stress(29_000, weak, it.radius_y))
    if it.shape == "channel":  # with the tabulated ro of 5.94 in and H of 0.92
        twisting = (pi**2 * 29_000 * it.warping_constant / strong**2 + 11_200 * it.torsion_constant) / (
            it.area * 5.94**2
        )
        both = about_x + twisting
        euler = min(euler, both / (2 * 0.92) * (1 - sqrt(1 - 4 * about_x * twisting * 0.92 / both**2)))
    stress, area = aisc.buckling_stress(fy, euler), it.area
    if it.shape == "i_shape" and it.flat_depth / it.web_thickness > 1.49 * sqrt(29_000 / stress):
        reserve = 1.31 * 1.49 * sqrt(29_000 / stress) * it.web_thickness / it.flat_depth
        area -= it.flat_depth * it.web_thickness * (1 - (1 - 0.18 * reserve) * reserve)
    return euler, stress, area, *available(stress * area)


def limiting_lengths(it, fy):
    """F2, in feet."""
    between_flanges, radius = (
        it.depth - it.flange_thickness,
        sqrt(sqrt(it.inertia_y * it.warping_constant) / it.modulus_x),
    )
    c = between_flanges / 2 * sqrt(it.inertia_y / it.warping_constant) if it.shape == "channel" else 1
    twist, strain = it.torsion_constant * c / (it.modulus_x * between_flanges), 0.7 * fy / 29_000
    elastic = 1.95 * radius / strain * sqrt(twist + sqrt(twist**2 + 6.76 * strain**2))
    return 1.76 * it.radius_y * sqrt(29_000 / fy) / 12, elastic / 12


def beam_working(section, fy, unbraced, cb):
    """F2 and F3, F7 for a tube's flange, and the plastic moment of a pipe or a bar, in kip-ft."""
    it, root = numbers(section), sqrt(29_000 / fy)
    moment = plastic = fy * (it.width * it.depth**2 / 4 if it.shape == "flat_bar" else it.plastic_modulus_x)
    if it.shape == "rectangular_tube":
        moment = plastic - (plastic - fy * it.modulus_x) * (3.57 * it.flat_width / it.design_wall / root - 4)
    elif it.shape in ("i_shape", "channel"):
        elastic, flange = 0.7 * fy * it.modulus_x, it.width / it.flange_thickness / (1 if it.shape == "channel" else 2)
        lateral = cb * aisc.between_limits(plastic, elastic, unbraced, *limiting_lengths(it, fy))
        moment = min(lateral, aisc.between_limits(plastic, elastic, flange, 0.38 * root, root))
    return available(moment / 12)


def available(nominal):
    """The nominal strength, and what LRFD and ASD allow of it."""
    return nominal, 0.9 * nominal, nominal / 1.67


@pytest.fixture
def member(audit):
    def check(method="lrfd", **fields):
        return audit({"kind": "assembly", "steel_method": method, "members": {"it": fields}})

    return check


@pytest.fixture
def strengths(member):
    """Assert a rule's limit under both methods, and give its steps."""

    def check(rule, unit, lrfd, asd, **fields):
        for method, limit in (("lrfd", lrfd), ("asd", asd)):
            found = member(method, **fields)
            assert found.result(rule).status == "pass"
            assert found.result(rule).limit == near(limit, unit)
        return lambda name: found.step(rule, name)

    return check


def test_tension_d1(strengths):
    tie = {
        "section": in_inches("i_shape", [6.16]),
        "material": steel(50) | {"tensile_strength": "65 ksi"},
        "axial_force": "120 kip",
        "net_area": "4.76 in2",
        "shear_lag": 0.908,
    }
    strengths("member.tension-yield", KIP, worked(277.2, 0.9 * 50 * 6.16), worked(184.4, 50 * 6.16 / 1.67), **tie)
    strengths(
        "member.tension-rupture",
        KIP,
        worked(210.7, 0.75 * 65 * 4.76 * 0.908),
        worked(140.5, 65 * 4.76 * 0.908 / 2),
        **tie,
    )


@pytest.mark.parametrize(
    ("section", "fy", "lengths", "expected"),
    [
        pytest.param(W14X132, 50, (30, 30), (31.22, 25.58, 38.8, 992.4, 893.2, 594.3), id="E.1A"),
        pytest.param(W16X31, 50, (5, 5), (108.8, 41.25, 8.429, 347.7, 313, 208.2), id="E.1E slender web"),
        pytest.param(W16X31, 50, (15, 15), (12.09, 10.61, 9.13, 96.83, 87.14, 57.98), id="E.1E elastic"),
        pytest.param(HSS12X10, 50, (16, 16), (124.8, 42.28, 14.6, 617.3, 555.6, 369.7), id="E.9"),
        pytest.param(C15X33, 36, (10, 2.5), (51.85, 26.92, 10, 269.2, 242.3, 161.2), id="computed channel"),
    ],
)
def test_columns(strengths, section, fy, lengths, expected):
    assert column_working(section, fy, lengths) == pytest.approx(expected, rel=0.001)
    euler, stress, area, nominal, *allowed = expected
    held = {"buckling_length": f"{lengths[0]} ft", "buckling_length_y": f"{lengths[1]} ft"}
    step = strengths(
        "member.compression", KIP, *allowed, section=section, material=steel(fy), axial_force="-1 kip", **held
    )
    assert step("euler_stress") == near(euler, KSI)
    assert step("buckling_stress") == near(stress, KSI)
    assert step("effective_area") == near(area, INCH**2)
    assert step("nominal_compression") == near(nominal, KIP)


@pytest.mark.parametrize(
    ("section", "fy", "unbraced", "cb", "moments", "lengths"),
    [
        pytest.param(W18X50, 50, 11.667, 1.01, (339.4, 305.4, 203.2), (5.828, 16.95), id="F.1-2"),
        pytest.param(C15X33, 36, 5, 1, (144.9, 130.4, 86.78), (3.751, 14.48), id="F.2-2B"),
        pytest.param(W21X48, 50, 0, 1, (442.2, 398, 264.8), (), id="F.3B"),
        pytest.param(W21X48, 50, 6, 1, (442.2, 398, 264.8), (5.863, 16.55), id="F.3B limiting lengths"),
        pytest.param(HSS10X6, 50, 21, 1.14, (66.34, 59.71, 39.72), (), id="F.7B"),
        pytest.param(PIPE8, 35, 16, 1, (90.42, 81.38, 54.14), (), id="F.9B"),
        pytest.param(BAR, 36, 6, 1, (56.25, 50.62, 33.68), (), id="F.12"),
    ],
)
def test_beams(strengths, section, fy, unbraced, cb, moments, lengths):
    assert beam_working(section, fy, unbraced, cb) == pytest.approx(moments, rel=0.001)
    assert not lengths or limiting_lengths(numbers(section), fy) == pytest.approx(lengths, rel=0.005)
    forces = {"axial_force": "0 N", "moment_x": "1 kNm", "unbraced_length": f"{unbraced} ft"}
    step = strengths(
        "member.flexure-x",
        KIP_FOOT,
        *moments[1:],
        section=section,
        material=steel(fy),
        moment_gradient_factor=cb,
        **forces,
    )
    assert step("nominal_moment_x") == near(moments[0], KIP_FOOT)
    for name, length in zip(("plastic_length", "elastic_length"), lengths, strict=False):
        assert step(name) == near(length, FOOT)


def test_weak_axis_f5(strengths):
    beam = {"section": W12X58, "material": steel(50), "axial_force": "0 N", "moment_y": "1 kNm"}
    nominal, *allowed = available(worked(135.4, 50 * 32.5 / 12))
    step = strengths("member.flexure-y", KIP_FOOT, *allowed, **beam)
    assert step("nominal_moment_y") == near(nominal, KIP_FOOT)


WEB_SHEAR = worked(305.7, 0.6 * 50 * 23.7 * 0.43)


@pytest.mark.parametrize(
    ("section", "fy", "shears"),
    [
        pytest.param(W24X62, 50, (WEB_SHEAR, 1.0 * WEB_SHEAR, WEB_SHEAR / 1.5), id="G.1"),
        pytest.param(HSS6X4, 46, available(worked(95.42, 0.6 * 46 * 2 * 4.95 * 0.349)), id="G.4"),
    ],
)
def test_shear(strengths, section, fy, shears):
    step = strengths("member.shear", KIP, *shears[1:], section=section, material=steel(fy), shear_y="1 kip")
    assert step("nominal_shear_y") == near(shears[0], KIP)


def assert_combined(found, compression, moment_x, moment_y, ratio, rel):
    assert found.step("member.combined", "compression_capacity") == near(compression, rel=rel)
    assert found.step("member.combined", "moment_capacity_x") == near(moment_x, rel=rel)
    assert found.step("member.combined", "moment_capacity_y") == near(moment_y, rel=rel)
    assert found.result("member.combined").value == near(ratio, rel=rel)
    assert found.result("member.combined").status == "pass"


def test_combined_h1b(member):
    def ratio(about_x, about_y):
        return aisc.interaction(400 / 1127, 250 * about_x / 642.2 + 80 * about_y / 311.2)

    forces = {"axial_force": "-400 kip", "moment_x": "250 kip*ft", "moment_y": "80 kip*ft"}
    column = {"section": W14X99, "material": steel(50), "length": "14 ft", "buckling_length": "14 ft"} | forces
    found = member(**column, second_order_included=True)
    # The example prints 1130 kip, 642 kip-ft and 311 kip-ft.
    assert_combined(found, 1127 * KIP, 642.2 * KIP_FOOT, 311.2 * KIP_FOOT, worked(0.9295, ratio(1, 1)), 0.005)
    amplifiers = (1 / (1 - 400 / (pi**2 * 29_000 * inertia / (14 * 12) ** 2)) for inertia in (1110, 402))
    assert member(**column).result("member.combined").value == near(worked(0.9670, ratio(*amplifiers)))


def test_computed_fatigue_of_category_c(member):
    tie = {"section": BAR, "material": steel(50), "axial_force": "300 kip", "moment_x": "0 Nm"}
    result = member("asd", **tie, cycles=500_000, fatigue_category="C").result("member.fatigue")
    assert (result.status, result.value, result.limit) == (
        "pass",
        near(300 / (5 * 3), KSI),
        near(worked(143e6, 6900e6 * (4.4 / 500_000) ** 0.333)),
    )


def test_workshop_hoist_column(member):
    forces = {"axial_force": "-10793 N", "moment_x": "5242 Nm", "moment_y": "363 Nm", "shear_y": "365 N"}
    column = {"section": "HEB 100", "material": steel(36), "unbraced_length": "1 m", "shear_x": "0 N"} | forces
    found = member(**column, buckling_length="1 m")
    assert_combined(found, *map(worked, (535.1e3, 23.23e3, 11.48e3, 0.267), hoist.column()), 0.01)
    assert found.result("member.shear").utilisation == near(365 / (0.6 * 248.2 * 100 * 6))
    assert member(**column, buckling_length="4 m").result("member.compression").limit == near(
        worked(162.6e3, hoist.column(4)[0]), rel=0.01
    )


@pytest.mark.parametrize(("wall", "expected"), [(3, (144e3, 3270, 3270, 0.286)), (4, (188.3e3, 4210, 4210, 0.221))])
def test_workshop_hoist_brace(member, wall, expected):
    section, expected = sharp_tube(60, 60, wall), map(worked, expected, hoist.brace(wall / 1000))
    forces = {"axial_force": "-14573 N", "moment_x": "547 Nm", "moment_y": "222 Nm", "second_order_included": True}
    assert_combined(member(section=section, material=steel(36), buckling_length="781 mm", **forces), *expected, 0.01)


def sharp_tube(depth, width, wall):
    sizes = {"depth": depth, "width": width, "design_wall": wall, "corner_radius": 0}
    return {"shape": "rectangular_tube"} | {name: f"{size} mm" for name, size in sizes.items()}


MILD = {"family": "steel", "yield_strength": "250 MPa"}


def test_stair_platform_rail(member):
    found = member(
        section={"shape": "other", "modulus_x": "146.6 cm3"},
        material=MILD,
        length="350 mm",
        supports="pinned",
        loads={"carriage": {"force": "3119.6 N", "at": "175 mm"}},
        required_factor=2.5,
    )
    assert found.step("member.yield-factor", "peak_moment_x") == near(worked(273, stair.RAIL_MOMENT))
    assert found.step("member.yield-factor", "peak_stress") == near(worked(1.86e6, stair.RAIL_STRESS))
    assert found.result("member.yield-factor").status == "pass"
    assert found.result("member.flexure-x").status == "out_of_range"


def platform_beam(member, force, wall=2, modulus=3.35, **fields):
    section = sharp_tube(50, 25, wall) | {"modulus_x": f"{modulus} cm3"}
    loads = {"floor": {"force": force, "at": "0 m", "to": "0.7 m"}}
    return member(section=section, material=MILD, length="0.7 m", supports="cantilever", loads=loads, **fields)


@pytest.mark.parametrize(
    ("wall", "modulus", "factor", "needed"), [(2, 3.35, 1.04, 3), (1.2, 2.29, 0.713, 4)], ids=["designed", "bought"]
)
def test_stair_platform_beam_on_yield(member, wall, modulus, factor, needed):
    def checked(count):
        found = platform_beam(member, "= 233.9 kg * g", wall, modulus, required_factor=2.5, count=count)
        return found.result("member.yield-factor")

    assert checked(1).value == near(worked(factor, 250 * modulus / stair.BEAM_MOMENT))
    assert [checked(count).status for count in (needed - 1, needed)] == ["fail", "pass"]


def test_stair_platform_beam_by_lrfd(member):
    one, two = (platform_beam(member, "= 4.62 kPa * 0.63 m2", count=n).result("member.flexure-x") for n in (1, 2))
    assert (one.status, two.status, one.value) == ("fail", "pass", near(worked(1019, 4620 * 0.63 * 0.7 / 2)))
    # The thesis takes the elastic modulus; F7 takes the plastic one, 4.516 cm3 with sharp corners.
    # That falls in step with the stated elastic modulus, 3.35 cm3 where the outline has 3.603.
    assert one.limit == near(0.9 * 250 * 4.516 * 3.35 / 3.603)


def test_scissor_arm_with_torsion(member):
    area, inertia, *_ = aisc.sharp_tube(0.08, 0.04, 0.002)
    stress = elements.von_mises(7928 / area + 1585 * 0.04 / inertia, 150 / (2 * 0.078 * 0.038 * 0.002))
    forces = {"axial_force": "-7928 N", "moment_x": "1585 Nm", "torque": "150 Nm", "required_factor": 2}
    found = member(section=sharp_tube(80, 40, 2), material=MILD, **forces)
    assert found.step("member.yield-factor", "peak_stress") == near(worked(181.1e6, stress))


def test_a_column_beyond_its_euler_load_fails(member):
    forces = {"axial_force": "-100 kN", "moment_x": "10 Nm", "buckling_length": "3 m"}
    found = member(section=sharp_tube(40, 40, 2), material=MILD, **forces)
    assert found.result("member.combined").status != "pass"
    assert found.result("member.compression").status == "fail"


def test_a_member_without_forces_passes_no_strength_check(member):
    found = member(section="IPE 200", material="S275")
    assert found.report.verdict == "incomplete"
    passed = {result.source.document for result in found.report.results if result.status == "pass"}
    assert passed == {"Consistency of the design"}


def test_a_formula_reads_a_reaction(audit):
    beam = {"length": "4 m", "supports": "pinned", "loads": {"a": {"force": "8 kN", "at": "1 m"}}}
    post = {"axial_force": "= -members.beam.supports.left.reaction"}
    found = audit({"kind": "assembly", "members": {"beam": beam, "post": post}})
    assert found.result("member.compression", "members.post").value == near(8000 * 3 / 4)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"supports": "pined"}, "pinned"),
        ({"loads": {}}, "loads is empty"),
        ({"supports": "fixed", "moment_x": "1 kNm"}, "beside supports"),
        ({"supports": "fixed", "second_order_included": True}, "do not include second-order effects"),
        ({"length": "1 m", "loads": {"a": {"at": "2 m"}}}, "beyond the member"),
        ({"length": "1 m", "supports": {"a": {"at": "2 m"}}}, "beyond the member"),
        ({"loads": {"a": {"at": "2 m", "to": "1 m"}}}, "ends before"),
        ({"loads": {"a": {"force": "1 kN", "per_length": "1 kN/m"}}}, "separate loads"),
        ({"section": "IPE 200", "net_area": "30 cm2"}, "net area"),
    ],
)
def test_contradictions_are_input_errors(member, fields, message):
    with pytest.raises(checker.DesignError, match=message):
        member(**fields)
