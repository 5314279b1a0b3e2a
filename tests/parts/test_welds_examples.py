"""Published examples of fillet welds, and the welds of a workshop hoist and a scissor lift."""

from math import hypot, pi, sqrt

import pytest

import checker
from checker.rulebook.cache import load_catalogs
from checker.units import read_unit
from tests.workings import worked
from tests.workings import workshop_hoist as working

INCH, LBF, KIP, PSI = (read_unit(unit).to_si(1) for unit in ("in", "lbf", "kip", "psi"))
THROAT = "weld.throat-stress"
PLATE = {"material": "A36", "thickness": "1 in", "welded_faces": 1}


@pytest.fixture
def weld(audit):
    def check(**fields):
        stated = {"electrode": "E7018", "joint": "tee", "part": PLATE, "support": PLATE, "cycles": 0} | fields
        return audit({"kind": "assembly", "welds": {"trial": stated}}, select="weld")

    return check


def agrees(found, computed, published=None):
    return found == pytest.approx(computed, rel=5e-3) and found == pytest.approx(published or computed, rel=1e-2)


@pytest.mark.parametrize(
    ("leg", "nominal", "lrfd", "asd"),
    [
        pytest.param(0.1875, (5.568, 5.57), 4.176, (2.784,), id="AISC Design Example J.1"),
        pytest.param(1, (29.7,), 22.27, (14.85, 14.85), id="Shigley Table 9-6"),
    ],
)
def test_strength_of_an_inch_of_fillet(weld, leg, nominal, lrfd, asd):
    result = weld(outline="line", depth="10 in", leg=f"{leg} in", shear_force="10 kip").result(THROAT)
    allowable = 1 / result.utilisation  # the load is 1 kip to the inch
    strength = 0.6 * 70 * leg / sqrt(2)
    assert agrees(allowable, worked(asd[0], strength / 2.00), *asd[1:])
    assert agrees(2.00 * allowable, worked(nominal[0], strength), *nominal[1:])
    assert agrees(0.75 * 2.00 * allowable, worked(lrfd, 0.75 * strength))


def test_category_f_at_half_a_million_cycles(weld):
    group = weld(outline="line", depth="10 in", leg="8 mm", shear_force="10 kip", cycles=500_000, load_ratio=0)
    assert agrees(group.result("weld.fatigue-throat").limit, worked(82.51e6, 690e6 * (1.5 / 500_000) ** 0.167))


# In lbf and inches. The tips of the C lie 5 in above and below its centroid, and 3.75 in beside it.
C_POLAR = (2 * 5 + 10) ** 3 / 12 - 5**2 * (5 + 10) ** 2 / (2 * 5 + 10)
C_FORCE = hypot(8000 * 23.75 * 5 / C_POLAR, 8000 * 23.75 * 3.75 / C_POLAR + 8000 / 20)
CIRCLE_FORCE = hypot(2000 * 8 / (pi * 2**2 / 4), 2000 / (pi * 2))
OLD_ALLOWABLE = 13_600 / sqrt(2)  # for each inch of leg


@pytest.mark.parametrize(
    ("fields", "modulus", "polar", "force", "leg"),
    [
        pytest.param(
            {"outline": "c", "width": "5 in", "depth": "10 in", "shear_force": "8 kip", "torque": "= 8 kip * 23.75 in"},
            *(
                worked(66.67, 5 * 10 + 10**2 / 6),
                worked(385.4, C_POLAR),
                (worked(3336, C_FORCE), 3330),
                (worked(0.3469, C_FORCE / OLD_ALLOWABLE), 0.346),
            ),
            id="Schaum's Machine Design 25.8",
        ),
        pytest.param(
            {"outline": "circle", "diameter": "2 in", "shear_force": "2 kip", "bending_moment": "= 2 kip * 8 in"},
            *(
                worked(3.142, pi * 2**2 / 4),
                worked(6.283, pi * 2**3 / 4),
                (worked(5103, CIRCLE_FORCE), 5110),
                (worked(0.5306, CIRCLE_FORCE / OLD_ALLOWABLE), 0.53),
            ),
            id="Schaum's Machine Design 25.9",
        ),
    ],
)
def test_weld_as_a_line(weld, fields, modulus, polar, force, leg):
    group = weld(leg="1 in", **fields)
    assert agrees(group.step(THROAT, "section_modulus") / INCH**2, modulus)
    assert agrees(group.step(THROAT, "polar_moment") / INCH**3, polar)
    assert agrees(group.step(THROAT, "force_per_length") / (LBF / INCH), *force)
    # The book sizes the leg for the allowable stress of its day.
    assert agrees(group.result(THROAT).value / (13_600 * PSI), *leg)


def hoist_hub(weld, yield_strength):
    steel = {"family": "steel", "yield_strength": yield_strength}
    return weld(
        outline="circle",
        diameter="60 mm",
        count=2,
        leg="5 mm",
        electrode="E11018-G",
        shear_force="7396 N",
        torque="750.6 Nm",
        part={"material": steel, "thickness": "20 mm", "welded_faces": 2},
        support={"material": steel, "thickness": "12.5 mm", "welded_faces": 1},
    )


@pytest.mark.parametrize(
    ("yield_strength", "statuses"), [("686.5 MPa", ("pass", "fail")), ("1080 MPa", ("out_of_range", "out_of_range"))]
)
def test_hub_of_the_hoists_gear(weld, yield_strength, statuses):
    hub = hoist_hub(weld, yield_strength)
    throat, size = hub.result(THROAT), hub.result("weld.least-size")
    assert (throat.status, size.status) == statuses
    assert (throat.value, throat.limit, size.limit) == pytest.approx(
        (worked(24.3e6, working.HUB_THROAT_STRESS), worked(228e6, 0.3 * 110e3 * PSI), 0.006), rel=1e-2
    )
    assert hub.result("weld.yield-factor").value == pytest.approx(
        worked(15.9, 0.577 * 670e6 / working.HUB_THROAT_STRESS), rel=1e-2
    )


@pytest.mark.parametrize("side", ["part", "support"])
@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"thickness": "2 mm"}, "3 mm"),
        ({"material": "AISI 304"}, "stainless"),
        ({"material": {"family": "steel", "yield_strength": "700 MPa"}}, "690 MPa"),
    ],
)
def test_no_rule_of_the_code_judges_a_joint_outside_its_scope(weld, side, change, named):
    fatigue = {"cycles": 1e6, "load_ratio": 0, "fatigue_category": "c", "toe_stress": "9 MPa"}
    group = weld(outline="line", depth="90 mm", leg="8 mm", shear_force="1 kN", **fatigue, **{side: PLATE | change})
    of_the_code = [result for result in group.report.results if result.source.document.startswith("AWS")]
    assert {result.status for result in of_the_code} == {"out_of_range", "not_applicable"}
    assert named in group.result(THROAT).reason
    assert group.report.verdict == "incomplete"


@pytest.mark.parametrize("omitted", ["material", "thickness"])
def test_a_weld_of_unknown_scope_does_not_conform(weld, omitted):
    fields = {"outline": "line", "depth": "90 mm", "leg": "8 mm", "shear_force": "1 kN"}
    assert weld(**fields).report.verdict == "conforms"
    assert weld(**fields, support=PLATE | {omitted: None}).report.verdict == "incomplete"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"outline": "circle", "depth": "50 mm"}, "has no depth"),
        ({"outline": "box", "diameter": "50 mm"}, "has no diameter"),
        ({"electrode": {"designation": "E6013", "yield_strength": "500 MPa"}}, "above the tensile strength"),
    ],
)
def test_contradictions_are_refused(weld, fields, message):
    with pytest.raises(checker.DesignError, match=message):
        weld(**fields)


def test_electrodes_agree_with_their_classification():
    (table,) = load_catalogs().tables("electrodes")
    for name, tensile, yielding, low_hydrogen in table.rows.values():
        assert 0.75 <= float(yielding) / float(tensile) <= 0.9
        assert name.removeprefix("ER").lstrip("EF").startswith(str(int(tensile) // 10))
        covering = name.split("-")[0]
        if covering[1:].isdigit():
            assert (low_hydrogen == "yes") == (covering[-1] in "568")
