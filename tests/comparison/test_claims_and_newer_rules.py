"""At 1 m/s a linear buffer needs 135 mm of stroke."""

import json

import pytest

import checker

STROKE = "buffer.stroke"


def lift(*claims, stroke="119 mm", **more):
    buffers = {"car": {"type": "linear", "stroke": stroke}, "counterweight": {"type": "linear", "stroke": "150 mm"}}
    design = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s", "buffers": buffers}
    claimed = [{"rule": STROKE, "subject": "buffers.car"} | claim for claim in claims]
    return design | more | ({"claims": claimed} if claims else {})


TRUE, HIDING, FLATTERING, MODEST = ({"value": f"{stroke} mm"} for stroke in (119, 140, 125, 100))


@pytest.mark.parametrize(
    ("old", "new", "verdict", "worse"),
    [
        (lift(TRUE), lift(HIDING), "worse", [True]),
        (lift(), lift(HIDING), "worse", [True]),
        (lift(TRUE), lift(TRUE, HIDING), "worse", [True]),
        (lift(TRUE), lift(TRUE | {"limit": "67 mm"}), "worse", [True]),
        (lift(HIDING, stroke="140 mm"), lift(HIDING), "worse", [True]),
        (lift(HIDING), lift({"value": "150 mm"}), "no_worse", [False]),
        (lift(HIDING), lift(TRUE), "no_worse", [False]),
        (lift(HIDING), lift(), "no_worse", [False]),
        (lift(TRUE), lift(FLATTERING), "no_worse", [False]),
        (lift(TRUE), lift(MODEST), "no_worse", [False]),
        (lift(HIDING, TRUE), lift({"value": "0.119 m"}, HIDING | {"page": "4"}), "no_worse", []),
    ],
)
def test_a_claim_is_worse_only_if_it_newly_hides_a_failure(old, new, verdict, worse):
    found = checker.diff(old, new, select=STROKE)
    assert (found.verdict, [claim.worse for claim in found.claims]) == (verdict, worse)


def test_saved_reports_list_the_claim_in_both_formats(liftcheck, tmp_path):
    files = [tmp_path / "old.json", tmp_path / "new.json"]
    for file, claim in zip(files, (TRUE, HIDING), strict=True):
        report = json.loads(checker.render(checker.check(lift(claim), select="buffer"), "json"))
        del report["designs"][0]["newer_rules"]  # as the first release wrote it
        file.write_text(json.dumps(report))
    run = liftcheck("diff", *files)
    assert run.exit_code == 1
    assert "now: claimed 140 mm, computed 119 mm. Hides a failure" in run.stdout
    assert "WORSE: a claim now hides a failure" in run.stdout
    (claim,) = json.loads(liftcheck("diff", *files, "--format", "json").stdout)["comparisons"][0]["claims"]
    assert (claim["old"]["claimed"], claim["new"]["hides"], claim["worse"]) == (pytest.approx(0.119), [STROKE], True)
    assert not checker.diff(*files, ignore=STROKE).claims
    files[1].write_text(files[1].read_text().replace('"140 mm"', '"long"'))
    assert "claims.0.printed" in liftcheck("diff", *files).stderr


@pytest.mark.parametrize(("travel", "group"), [("30 m", "not_mended"), ("10 m", "unchecked")])
def test_a_result_that_becomes_an_unchecked_newer_rule_is_lost_from_sight(only_rules, rule, travel, group):
    only_rules(rule("travel <= 20 m", since=2), rule("rated_speed <= 2 m/s", id="trial.two"))
    found = checker.diff(lift(travel=travel), lift())
    assert (found.verdict, [change.became for change in found.having(group)]) == ("incomplete", ["newer_rule"])
    assert not found.closed
    assert checker.diff(lift(), lift()).verdict == "no_worse"
