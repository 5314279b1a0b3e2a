"""At 1 m/s a linear buffer needs 0.135 v² = 135 mm of stroke."""

from datetime import date, timedelta

import pytest

import checker

WAIVER = {"rule": "buffer.stroke", "subject": "buffers.car", "reason": "Shallow pit"}
LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s"}


def checked(car="119 mm", counterweight="150 mm", waivers=None, **waiver):
    buffers = {"car": {"type": "linear", "stroke": car}, "counterweight": {"type": "linear", "stroke": counterweight}}
    return checker.check(LIFT | {"buffers": buffers, "waivers": waivers or [WAIVER | waiver]}, select="buffer.stroke")


def outcome(report):
    return [result.status for result in report.results], [waiver.state for waiver in report.waivers], report.verdict


@pytest.fixture
def trial(only_rules, rule):
    """Check a lift against one rule, which it waives."""

    def run(require, fields=None, waiver=None, keys=None, **options):
        only_rules(rule(require, **keys or {}))
        waivers = [{"rule": "trial.one", "reason": "Accepted"} | (waiver or {})]
        return checker.check(LIFT | (fields or {}) | {"waivers": waivers}, **options)

    return run


def test_a_waived_failure_keeps_its_numbers_and_is_no_pass():
    report = checked(reference="C-12")
    assert outcome(report) == (["waived", "pass"], ["applied"], "conforms")
    result = report.results[0]
    assert (result.value, result.limit, result.excess) == pytest.approx((0.119, 0.135, 0.016))
    assert (result.waiver.reason, result.waiver.reference) == ("Shallow pit", "C-12")


def test_it_covers_no_other_subject():
    assert outcome(checked(counterweight="119 mm")) == (["waived", "fail"], ["applied"], "does_not_conform")
    assert outcome(checked(subject="buffers")) == (["fail", "pass"], ["unused"], "does_not_conform")


def test_one_with_no_failure_is_unused():
    assert outcome(checked("140 mm")) == (["pass", "pass"], ["unused"], "conforms")


@pytest.mark.parametrize(("days", "status", "state"), [(-1, "fail", "expired"), (0, "waived", "applied")])
def test_it_holds_through_its_last_day(days, status, state):
    assert outcome(checked(expires=date.today() + timedelta(days)))[:2] == ([status, "pass"], [state])


def test_a_renewal_stands_beside_the_expired_one():
    report = checked(waivers=[WAIVER | {"expires": "2001-01-01"}, WAIVER, WAIVER | {"reason": "Again"}])
    assert outcome(report)[1] == ["expired", "applied", "applied"]
    assert report.results[0].waiver.reason == "Shallow pit"


@pytest.mark.parametrize(
    ("stroke", "bound"), [("119 mm", "11,9 cm"), ("119.04 mm", "119 mm"), ("114.3 mm", "4 1/2 in")]
)
def test_a_bound_value_holds_as_the_report_prints_it(stroke, bound):
    assert outcome(checked(stroke, value=bound))[1] == ["applied"]


@pytest.mark.parametrize(("stroke", "bound"), [("118.6 mm", "119 mm"), ("120 mm", "119 mm"), ("60 mm", "0.1 m")])
def test_a_changed_value_is_not_waived(stroke, bound):
    assert outcome(checked(stroke, value=bound)) == (["fail", "pass"], ["value_changed"], "does_not_conform")


@pytest.mark.parametrize("stroke", ["119 mm", "140 mm", None])
@pytest.mark.parametrize(
    ("waiver", "words"),
    [
        ({"value": "119 kg"}, "119 kg"),
        ({"value": "119"}, "has no unit"),
        ({"reason": " "}, "reason"),
        ({"subject": None}, "each part on its own"),
        ({"rule": "buffer.strok"}, "buffer.stroke"),
        ({"rule": "buffer"}, "unknown rule"),
        ({"expires": "01/02/2030"}, "not a date"),
        ({"expires": "2030-02-30"}, "not a date"),
    ],
)
def test_a_faulty_waiver_is_an_error_whatever_the_result(stroke, waiver, words):
    with pytest.raises(checker.DesignError) as raised:
        checked(stroke, **waiver)
    (problem,) = raised.value.problems
    assert problem.field.startswith("waivers.0")
    assert words in str(problem)


RANGE = {"valid": [{"if": "rated_speed > 5 m/s", "otherwise": {"en": "too slow"}}]}


@pytest.mark.parametrize(
    ("require", "keys", "status"),
    [
        ("travel <= 5 m", {}, "missing"),
        ("rated_speed >= 2 m/s", RANGE, "out_of_range"),
        ("1 m/s / (rated_speed - 1 m/s) >= 2", {}, "error"),
        # These fail for certain, and would leave something unchecked if they were waived.
        ("rated_speed >= 2 m/s and travel <= 5 m", {}, "fail"),
        ("travel <= 5 m and rated_speed >= 2 m/s", {}, "fail"),
        ("rated_speed >= max(2 m/s, travel / 1 s)", {}, "fail"),
        ("b.stroke >= 135 mm", {"worst_of": "b in buffers", "subject": "buffers"}, "fail"),
        ("all(b.stroke >= 135 mm for b in buffers)", {}, "fail"),
    ],
)
def test_what_was_not_checked_is_never_waived(trial, require, keys, status):
    buffers = {"car": {"type": "linear"}, "counterweight": {"type": "linear", "stroke": "100 mm"}}
    statuses, states, verdict = outcome(trial(require, {"buffers": buffers}, keys=keys))
    assert (statuses, states) == ([status], ["not_checked"])
    assert verdict != "conforms"


def test_a_bound_value_does_not_cover_the_rules_other_condition(trial):
    require, waiver = "rated_speed >= 1.1 m/s and travel <= 5 m", {"value": "1 m/s"}
    assert outcome(trial(require, {"travel": "4 m"}, waiver))[:2] == (["waived"], ["applied"])
    assert outcome(trial(require, {"travel": "50 m"}, waiver))[:2] == (["fail"], ["value_changed"])
    assert outcome(trial(require, {"travel": "5.1 m"}, waiver))[0] == ["fail"]


def test_a_part_that_is_not_fitted_can_be_waived_but_has_no_value(trial):
    assert outcome(trial("fitted(brake)", {"brake": "none"}))[0] == ["waived"]
    with pytest.raises(checker.DesignError, match="compares no numbers"):
        trial("fitted(brake)", {"brake": "none"}, {"value": "1"})


def test_strict_keeps_the_waiver_of_advice(trial):
    report = trial("rated_speed >= 2 m/s", keys={"severity": "advisory"}, strict=True)
    assert outcome(report) == (["waived"], ["applied"], "conforms")
    assert report.results[0].is_requirement


def test_each_edition_is_waived_on_its_own_value(trial):
    editions = ["en81-20:2020", "en81-1:1998"]
    keys = {"cites": {edition: {"clause": "1.2", "confirmed": "unverified"} for edition in editions}}
    require = 'if(standard == "en81-1:1998", 0.5, 1) * rated_speed >= 2 m/s'
    assert outcome(trial(require, keys=keys, standards=editions))[0] == ["waived", "waived"]
    assert outcome(trial(require, None, {"value": "1 m/s"}, keys, standards=editions))[0] == ["waived", "fail"]


@pytest.mark.parametrize(
    ("speed", "status", "state"),
    [("1 m/s", "waived", "applied"), ("0.98 m/s", "waived", "applied"), ("1.01 m/s", "fail", "limit_changed")],
)
@pytest.mark.parametrize("value", [{}, {"value": "119 mm"}])
def test_it_lapses_when_a_least_value_rises(trial, speed, status, state, value):
    fields = {"rated_speed": speed, "buffers": {"car": {"stroke": "119 mm"}}}
    report = trial("buffers.car.stroke >= 0.135 s2/m * rated_speed^2", fields, {"limit": "135 mm"} | value)
    assert outcome(report)[:2] == ([status], [state])


@pytest.mark.parametrize(("travel", "state"), [("9 m", "applied"), ("9.5 m", "applied"), ("8.9 m", "limit_changed")])
def test_it_lapses_when_a_greatest_value_falls(trial, travel, state):
    report = trial("rated_speed <= travel / 10 s", {"travel": travel}, {"value": "1 m/s", "limit": "0.9 m/s"})
    assert report.waivers[0].state == state


def test_a_roughly_typed_limit_does_not_stretch(trial):
    assert trial("rated_speed >= 1.4 m/s", waiver={"limit": "1 m/s"}).waivers[0].state == "limit_changed"


def test_a_limit_does_not_cover_a_second_failing_condition(trial):
    report = trial("rated_speed >= 2 m/s and travel >= 11 m", {"travel": "10 m"}, {"limit": "2 m/s"})
    assert report.verdict == "does_not_conform"


def test_a_limit_in_another_kind_of_unit_is_refused():
    with pytest.raises(checker.DesignError, match="waivers"):
        checked(limit="135 kg")


def test_a_sweep_sees_it_lapse():
    buffers = {"car": {"type": "linear", "stroke": "119 mm"}, "counterweight": {"type": "linear", "stroke": "600 mm"}}
    design = LIFT | {"buffers": buffers, "waivers": [WAIVER | {"limit": "135 mm"}]}
    swept = checker.sweep(design, {"rated_speed": ["0.98 m/s", "1 m/s", "1.2 m/s"]}, select="buffer.stroke")
    assert [variant.verdict for variant in swept] == ["conforms", "conforms", "does_not_conform"]
