"""The mechanism of certificates, on rules made for the trial."""

import pytest

import checker

SECTION = "suspension.certificate"
LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s"}
CERTIFIED = LIFT | {"suspension": {"certificate": {"number": "A 1", "issuer": "A body"}}}
COVERED = {"covered_by": {"certificate": SECTION}}


@pytest.fixture
def limit(rule):
    return rule("rated_speed <= 2 m/s", id="trial.limit", limit_of=SECTION)


@pytest.mark.parametrize(("second", "status"), [({"diameter": "300 mm"}, "waived"), ({}, "fail")])
def test_a_failure_that_hides_an_unchecked_case_is_not_covered(only_rules, rule, limit, second, status):
    only_rules(rule("pulley.diameter >= 200 mm", worst_of="pulley in pulleys", subject="pulleys", **COVERED), limit)
    design = CERTIFIED | {"pulleys": {"first": {"diameter": "100 mm"}, "second": second}}
    assert checker.check(design).results[0].status == status


def test_a_certificate_of_which_no_limit_applies_covers_nothing(only_rules, rule, limit):
    only_rules(rule("rated_speed < 1 m/s", **COVERED), limit | {"when": "rated_speed > 5 m/s"})
    assert [result.status for result in checker.check(CERTIFIED).results] == ["fail", "not_applicable"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (COVERED, "no rule checks the limits of suspension.certificate"),
        ({"covered_by": {"certificate": "suspension"}}, "is not a certificate"),
        ({"limit_of": "sheave"}, "is not a certificate"),
        (COVERED | {"limit_of": SECTION}, "cannot be covered by a certificate"),
        ({"covered_by": {"certificate": SECTION, "when": "rated_sped > 1 m/s"}}, "unknown name"),
    ],
)
def test_a_faulty_rule_is_refused(only_rules, rule, keys, message):
    only_rules(rule("rated_speed < 1 m/s", **keys))
    with pytest.raises(checker.RuleError, match=message):
        checker.check(CERTIFIED)
