"""A rule that came after a design's format can fail it, but cannot make it incomplete."""

import json

import pytest

import checker

LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s"}
PROMOTED = {"en81-20:2020": {"confirmed": "unverified", "since": 2}}


@pytest.fixture
def with_newer(only_rules, rule):
    """One released rule that the lift passes, and a newer one on its travel."""

    def write(**keys):
        newer = rule("travel <= 30 m", id="trial.newer", **(keys or {"since": 2}))
        only_rules(rule("rated_speed <= 2 m/s"), newer)

    return write


@pytest.mark.parametrize("stated", [{}, {"format": 1}])
def test_an_older_design_is_not_incomplete_for_want_of_its_input(with_newer, stated):
    with_newer()
    report = checker.check(LIFT | stated)
    assert (report.verdict, [result.rule for result in report.results]) == ("conforms", ["trial.one"])
    assert [(result.rule, result.missing) for result in report.newer_rules] == [("trial.newer", ("travel",))]


def test_in_format_2_it_is_like_any_other(with_newer):
    with_newer()
    report = checker.check(LIFT | {"format": 2})
    assert (report.verdict, report.newer_rules) == ("incomplete", ())


@pytest.mark.parametrize(("travel", "verdict"), [("30 m", "conforms"), ("31 m", "does_not_conform")])
def test_it_is_judged_where_the_stated_values_decide_it(with_newer, travel, verdict):
    with_newer()
    report = checker.check(LIFT | {"travel": travel})
    assert (report.verdict, len(report.results), report.newer_rules) == (verdict, 2, ())


def test_its_range_of_validity_does_not_make_an_older_design_incomplete(with_newer):
    with_newer(since=2, valid=[{"if": "travel < 10 m", "otherwise": {"en": "too high"}}])
    report = checker.check(LIFT | {"travel": "20 m"})
    assert (report.verdict, report.newer_rules[0].status) == ("conforms", "out_of_range")


def test_set_aside_it_is_no_evidence_of_conformity(with_newer):
    with_newer()
    assert checker.check(LIFT, select="trial.newer").verdict == "incomplete"


def test_strict_does_not_turn_it_on(with_newer):
    with_newer()
    assert checker.check(LIFT, strict=True).verdict == "conforms"


def test_advice_that_became_a_requirement_stays_in_the_results_while_undecided(with_newer):
    with_newer(cites=PROMOTED)
    report = checker.check(LIFT)
    assert (report.verdict, report.results[1].status, report.results[1].severity) == ("conforms", "missing", "advisory")
    assert [result.rule for result in report.newer_rules] == ["trial.newer"]
    assert checker.check(LIFT, strict=True).verdict == "incomplete"
    assert checker.check(LIFT | {"travel": "31 m"}).verdict == "does_not_conform"


def test_its_waiver_is_not_called_unused(with_newer):
    with_newer()
    report = checker.check(LIFT | {"waivers": [{"rule": "trial.newer", "reason": "Accepted"}]})
    assert report.waivers[0].state == "not_checked"


@pytest.mark.parametrize("stated", [1, 2])
@pytest.mark.parametrize("keys", [{"since": 2}, {"cites": PROMOTED}])
@pytest.mark.parametrize("strict", [False, True])
def test_a_sweep_gives_the_verdicts_of_a_check(with_newer, stated, keys, strict):
    with_newer(**keys)
    design = LIFT | {"format": stated}
    swept = [variant.verdict for variant in checker.sweep(design, {"rated_speed": ["1 m/s", "3 m/s"]}, strict=strict)]
    speeds = ("1 m/s", "3 m/s")
    assert swept == [checker.check(design | {"rated_speed": speed}, strict=strict).verdict for speed in speeds]


@pytest.mark.parametrize("form", ["text", "markdown", "html", "sarif", "junit"])
@pytest.mark.parametrize(("language", "count"), [("en", "1 newer rule was not checked"), ("es", "1 regla más")])
def test_every_report_names_it_and_says_how_to_turn_it_on(with_newer, liftcheck, lift_file, form, language, count):
    with_newer()
    run = liftcheck("check", lift_file("rated_speed: 1 m/s\n"), "--format", form, "--lang", language)
    text = " ".join(run.stdout.replace("\\u00e1", "á").replace("&#225;", "á").split())
    assert run.exit_code == 0
    assert [part for part in ("trial.newer", count, "format: 2") if part not in text] == []


def test_the_json_lists_it_apart(with_newer, liftcheck, lift_file):
    with_newer()
    (design,) = json.loads(liftcheck("check", lift_file("rated_speed: 1 m/s\n"), "--format", "json").stdout)["designs"]
    assert (design["design_format"], [result["status"] for result in design["results"]]) == (1, ["pass"])
    assert [(result["rule"], result["missing"]) for result in design["newer_rules"]] == [("trial.newer", ["travel"])]
