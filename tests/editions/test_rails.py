"""Rails, buffers and pit floor: designs whose verdict depends on the edition."""

import pytest

import checker
from tests.workings import G, lifts, worked

EDITIONS = OF_1985, OF_1998, OF_2020 = "en81-1:1985", "en81-1:1998", "en81-20:2020"

GOODS_LIFT = {
    "use": "goods_passenger",
    "rated_load": "2000 kg",
    "car": {"mass": "1500 kg", "width": "1.5 m", "depth": "2.4 m"},
    "safety_gear.type": "progressive",
    "rails.car": {
        "count": 2,
        "tensile_strength": "440 MPa",
        "elongation": "20 %",
        "bracket_spacing": "2.5 m",
        "shoe_spacing": "3 m",
        "profile": {"modulus_x": "10 cm3", "modulus_y": "5 cm3"},
    },
}


@pytest.fixture
def judged(check_lift):
    def result(fields, rule, standard, subject):
        results = check_lift(fields, standards=standard, select=rule).results
        return next(result for result in results if result.subject == subject)

    return result


def test_the_sill_force_follows_the_load_in_1998_and_the_use_later(judged):
    old, new = (judged(GOODS_LIFT, "rail.bending", edition, "rails.car") for edition in (OF_1998, OF_2020))
    assert (old.status, new.status) == ("pass", "fail")
    # The sill is at half the car's depth. Its force is 0.4 of the rated load's weight in 1998, and 0.6 later.
    before, after = (lifts.rail_bending(share * 2000 * G * 1.2 / (2 * 3), 2.5, 5e-6) for share in (0.4, 0.6))
    expected = worked(0.7525, before / (440e6 / 2.25)), worked(220.7e6, after)
    assert (old.utilisation, new.value) == pytest.approx(expected, rel=1e-3)


def test_steel_of_just_12_per_cent_elongation_is_ductile_only_in_1998(judged):
    lift = GOODS_LIFT | {"use": "passenger", "rails.car": GOODS_LIFT["rails.car"] | {"elongation": "12 %"}}
    old, new = (judged(lift, "rail.bending", edition, "rails.car") for edition in (OF_1998, OF_2020))
    assert (old.status, new.status) == ("pass", "fail")
    assert new.utilisation / old.utilisation == pytest.approx(3.75 / 2.25)


@pytest.mark.parametrize(
    ("rule", "subject", "fields", "statuses"),
    [
        ("rail.count", "rails.car", {"rails": "none"}, "fail fail fail"),
        ("rail.count", "rails.counterweight", {"rails.counterweight": "none"}, "fail fail fail"),
        ("buffer.fitted", "buffers.car", {"buffers": "none"}, "fail fail fail"),
        (
            "rail.finish",
            "rails.car",
            {"rated_speed": "0.4 m/s", "safety_gear.type": "instantaneous", "rails.car.profile.finish": "unmachined"},
            "not_applicable not_applicable fail",
        ),
        (
            "buffer.type-for-speed",
            "buffers.car",
            {"rated_speed": "1.6 m/s", "buffers.car": {"type": "linear", "damped_return": True}},
            "pass pass fail",
        ),
        (
            "buffer.stroke",
            "buffers.car",
            {
                "rated_speed": "5 m/s",
                "control.slowdown_monitored": True,
                "buffers.car": {"type": "dissipating", "stroke": "450 mm", "contact_speed": "2.5 m/s"},
            },
            "fail fail pass",
        ),
        (
            "pit-floor.falling-counterweight",
            "pit_floor",
            {"pit_floor": {"accessible_below": True, "solid_pier": True}, "counterweight.safety_gear": "none"},
            "pass pass fail",
        ),
    ],
)
def test_status_by_edition(judged, rule, subject, fields, statuses):
    assert [judged(fields, rule, edition, subject).status for edition in EDITIONS] == statuses.split()


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_absent_part_fails_its_main_rules_and_skips_the_rest(check_lift, edition):
    report = check_lift({"rails": "none", "buffers": "none"}, standards=edition, select=["rail", "buffer"])
    applied = {(result.rule, result.status) for result in report.results if result.status != "not_applicable"}
    failed = {"rail.count", "rail.buckling", "rail.deflection-3mm", "buffer.fitted", "buffer.stroke"}
    failed |= set() if edition == OF_1985 else {"rail.deflection"}
    assert {rule for rule, _ in applied} == failed
    assert applied >= {(rule, "fail") for rule in failed}


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_force_on_inclined_rails_is_judged(root, edition):
    lift = root / "fixtures" / "passenger-lift-630.yaml"
    report = checker.check(lift, overrides={"inclination": "5 deg"}, standards=edition, select="rail")
    by_force = {"rail.buckling", "rail.bending", "rail.combined-stress", "rail.flange-bending", "rail.deflection"}
    by_force |= {"rail.deflection-3mm", "rail.safety-factor-10"}
    assert {result.status for result in report.results if result.rule in by_force} - {"not_applicable"} == {
        "out_of_range"
    }


def test_a_long_travel_needs_the_clip_force_only_under_en_81_20(root):
    lift = root / "fixtures" / "passenger-lift-630.yaml"
    for edition, status in ((OF_1998, "conforms"), (OF_2020, "incomplete")):
        report = checker.check(
            lift,
            overrides={"travel": "41 m"},
            standards=edition,
            select="rail",
            ignore=["rail.length", "rail.length-for-overtravel"],
        )
        assert report.verdict == status
