"""Designs whose ropes, grooves or car pass one edition and fail another."""

import pytest

from tests.workings import G, lifts, worked

EDITIONS = "en81-1:1985", "en81-1:1998", "en81-20:2020"

V_GROOVE = {
    "rated_load": "630 kg",
    "travel": "18 m",
    "car.mass": "800 kg",
    "suspension": {"roping": "1:1", "count": 5},
    "suspension.rope": {"diameter": "10 mm", "breaking_force": "50.5 kN", "mass_per_length": "0.34 kg/m"},
    "sheave": {"diameter": "400 mm", "groove": {"type": "v", "angle": "40 deg", "undercut": "0 deg"}},
    "pulleys": {},
}
CHAINS = {"rated_speed": "2.8 m/s", "suspension.compensation_type": "untensioned"}
RECESSED = {"width": "1.15 m", "depth": "1.4 m", "entrance_recess_depth": "90 mm", "entrance_recess_width": "0.8 m"}


@pytest.mark.parametrize(
    ("rule", "fields", "statuses"),
    [
        ("rope.safety-factor", V_GROOVE, ["pass", "pass", "fail"]),
        ("groove.undercut", {"sheave.groove.undercut": "106 deg"}, [None, "pass", "fail"]),
        ("rope.termination-type", {"suspension.termination.type": "rope_grips"}, ["pass", "pass", "fail"]),
        ("compensation.type", CHAINS, ["fail", None, "not_applicable"]),
        ("car.area", {"rated_load": "630 kg", "car": RECESSED}, ["fail", "fail", "pass"]),
        ("scope.speed", {"rated_speed": "0.15 m/s"}, [None, "fail", "fail"]),
    ],
)
def test_the_verdict_depends_on_the_edition(check_lift, rule, fields, statuses):
    report = check_lift(fields, standards=EDITIONS, select=rule)
    found = {result.standard: result.status for result in report.results}
    assert [found.get(edition) for edition in EDITIONS] == statuses


def test_a_v_groove_counts_for_more_pulleys_in_the_later_edition(check_lift):
    old, new = check_lift(V_GROOVE, standards=EDITIONS[1:], select="rope.safety-factor").results
    factor = worked(17.6, 5 * 50.5e3 / ((800 + 630 + 5 * 0.34 * 18) * G))
    # A V of 40 degrees counts for 7.1 pulleys in 1998, and for 10 later.
    limits = worked(16.5, lifts.least_rope_factor(7.1, 40)), worked(18.7, lifts.least_rope_factor(10, 40))
    assert (new.value, old.limit, new.limit) == pytest.approx((factor, *limits))
