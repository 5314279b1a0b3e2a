"""One machine, control or door, judged under each edition."""

import pytest

EDITIONS = "en81-1:1985", "en81-1:1998", "en81-20:2020"

# Balanced at 60 %: with 30 kg of rope, the rated load leaves (800 + 600 + 30 - 1160) x 9.81 x 0.2 = 530 Nm on the
# brake, and the empty car (1160 + 30 - 800) x 9.81 x 0.2 = 765 Nm.
OVERBALANCED = {
    "rated_load": "600 kg",
    "travel": "20 m",
    "car.mass": "800 kg",
    "counterweight.mass": "1160 kg",
    "suspension.roping": "1:1",
    "suspension.count": 5,
    "suspension.rope.mass_per_length": "0.3 kg/m",
    "sheave.diameter": "400 mm",
    "brake.sets": 2,
    "brake.torque_per_set": "650 Nm",
}


@pytest.mark.parametrize(
    ("rule", "fields", "statuses"),
    [
        ("control.emergency-speed", {"control.emergency_operation.speed": "0.5 m/s"}, ["pass", "pass", "fail"]),
        ("brake.one-set", OVERBALANCED, [None, "pass", "fail"]),
        ("door.reopening", {"doors.powered": True, "doors.reopening_device": "contact"}, ["pass", "pass", "fail"]),
        ("door.car-fitted", {"use": "goods_passenger", "doors.car": "none"}, ["out_of_range", "fail", "fail"]),
    ],
)
def test_the_verdict_depends_on_the_edition(check_lift, rule, fields, statuses):
    reports = (check_lift(fields, standards=[edition]) for edition in EDITIONS)
    assert [{result.rule: result.status for result in report.results}.get(rule) for report in reports] == statuses
