"""What `suggest` prints is pasted into `check`, which must bear it out."""

import json
import shlex
from functools import cache
from pathlib import Path

import pytest

import checker
from checker.language import noting_untranslated, speaking
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.view import View
from checker.reports.suggest import json as proposal_json
from checker.reports.suggest import text as proposal_text
from checker.studies.suggestions.choices import as_typed
from tests.stages import slow_unless

FIXTURES = Path(__file__).parents[2] / "fixtures"
FAILING = ["goods-lift-640", "stair-platform", "workshop-hoist-500", "scissor-lift"]
FAILING_IN_STAGES = [pytest.param(name, marks=slow_unless(name != "scissor-lift")) for name in FAILING]
DUTY = ("rated_load", "rated_speed", "travel", "required_factor", "steel_method", "teeth")


@cache
def proposal_for(fixture):
    return checker.suggest(FIXTURES / f"{fixture}.yaml")


def text_of(proposal):
    return proposal_text.render([proposal], View(terminal=Terminal(width=10_000)))


def troubles(report):
    """Of the requirements, with the fields that any rule lacks."""
    unsettled = (r for r in report.results if r.is_requirement and r.status not in ("pass", "not_applicable"))
    return {(r.rule, r.subject, r.status) for r in unsettled} | {field for r in report.results for field in r.missing}


def test_those_are_all_the_failing_fixtures():
    failing = [file.stem for file in FIXTURES.glob("*.yaml") if checker.check(file).verdict == "does_not_conform"]
    assert sorted(failing) == sorted(FAILING)


@pytest.mark.parametrize("fixture", FAILING_IN_STAGES)
def test_every_printed_suggestion_cures_what_it_says_and_spoils_nothing(fixture):
    file, proposal = FIXTURES / f"{fixture}.yaml", proposal_for(fixture)
    before = checker.check(file)
    printed = {line.strip() for line in text_of(proposal).splitlines() if line.lstrip().startswith("--set ")}
    cures = {" ".join(suggestion.options): suggestion.effects.cures for suggestion in proposal.suggestions}
    assert printed == set(cures)
    assert len(printed) > 3
    for line in printed:
        overrides = dict(word.split("=", 1) for word in shlex.split(line)[1::2])
        after = checker.check(file, overrides=overrides)
        passes = {(result.rule, result.subject) for result in after.results if result.status == "pass"}
        assert cures[line]
        assert {(result.rule, result.subject) for result in cures[line]} <= passes, line
        assert troubles(after) <= troubles(before), line
        assert not [path for path in overrides if path in DUTY or path.endswith(DUTY[3:])]


@pytest.mark.parametrize("fixture", ["goods-lift-640", "stair-platform"])
def test_both_ends_of_a_range_cure_too(fixture):
    file, proposal = FIXTURES / f"{fixture}.yaml", proposal_for(fixture)
    ends = [
        (finding.failure, suggestion.overrides | {change.field: as_typed(end, change.display_unit)})
        for finding in proposal.findings
        for suggestion in finding.suggestions
        for change in suggestion.changes
        for end in (change.span or ())[:2]
    ]
    assert ends
    for failure, overrides in ends:
        after = troubles(checker.check(file, overrides=overrides))
        assert after <= troubles(proposal.report) - {(failure.rule, failure.subject, "fail")}, overrides


def test_no_undercut_alone_cures_the_goods_lifts_traction():
    proposal = proposal_for("goods-lift-640")
    (traction,) = (finding for finding in proposal.findings if finding.failure.rule == "traction.ratio")
    conflict = "needs 96.8 deg or more, and groove.pressure [sheave.groove] allows 84.9 deg or less"
    assert f"Changing sheave.groove.undercut alone is not enough: this rule {conflict}" in text_of(proposal)
    assert {len(suggestion.changes) for suggestion in traction.suggestions} == {2}
    assert proposal.together.effects.remaining == ()


@pytest.mark.parametrize("fixture", FAILING_IN_STAGES)
def test_spanish_and_json_give_the_same_options(fixture):
    proposal = proposal_for(fixture)
    with speaking("es", ","), noting_untranslated() as untranslated:
        spanish = text_of(proposal)
    assert untranslated == set()
    (saved,) = json.loads(proposal_json.render([proposal], View()))["proposals"]
    options = [each["options"] for finding in saved["findings"] for each in finding["suggestions"]]
    assert options
    assert all(line in spanish for line in options)


def test_the_smallest_stroke_is_offered_and_the_file_is_left_alone(liftcheck, buffer_file):
    file = buffer_file("119 mm")
    typed = file.read_bytes()
    run = liftcheck("suggest", file, "--select", "buffer.stroke")
    assert run.exit_code == 0
    assert '--set "buffers.car.stroke=135 mm"' in run.stdout  # 0.135 v² at 1 m/s
    assert "rated_speed" not in run.stdout
    assert liftcheck("suggest", file, "-o", file, "--format", "text").exit_code == 2
    assert file.read_bytes() == typed


def test_the_duty_changes_only_if_that_is_allowed(liftcheck, buffer_file):
    run = liftcheck("suggest", buffer_file("119 mm"), "--select", "buffer.stroke", "--allow", "rated_speed")
    assert '--set "rated_speed=0.93 m/s"' in run.stdout  # the root of 0.119 / 0.135 is 0.939
    refused = liftcheck("suggest", buffer_file(), "--allow", "rated_sped")
    assert (refused.exit_code, "Did you mean 'rated_speed'?" in refused.stderr) == (2, True)


def test_a_waived_failure_needs_no_cure(buffer_file):
    waiver = {"rule": "buffer.stroke", "subject": "buffers.car", "reason": "Type tested"}
    assert checker.suggest(buffer_file("119 mm"), overrides={"waivers": [waiver]}).findings == ()


def test_no_range_holds_a_value_that_a_waiver_does_not_cover(only_rules, rule):
    only_rules(rule("travel >= 20 m"), rule("abs(travel - 20 m) <= 5 m", id="trial.two", subject="travel"))
    waiver = {"rule": "trial.two", "reason": "Agreed", "value": "10 m"}
    lift = {"kind": "traction_lift", "standards": "en81-20:2020", "travel": "10 m", "waivers": [waiver]}
    assert checker.check(lift, overrides={"travel": "28 m"}).verdict == "does_not_conform"
    (suggestion,) = checker.suggest(lift, allow="travel").suggestions
    (change,) = suggestion.changes
    assert (change.new, change.span) == (pytest.approx(20), None)


def test_a_conforming_design_gets_no_suggestion(liftcheck):
    run = liftcheck("suggest", FIXTURES / "lifting-beam.yaml")
    assert (run.exit_code, "nothing to suggest" in run.stdout) == (0, True)
