"""SARIF and JUnit, read by independent libraries and compared with the JSON report."""

import json
from collections import Counter
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from junitparser import Error, Failure, JUnitXml, Skipped
from sarif_pydantic import Sarif

import checker

FIXTURES = sorted((Path(__file__).parents[2] / "fixtures").glob("*.yaml"))
OPEN = ("fail", "missing", "out_of_range", "error")
STROKE = ("--select", "buffer.stroke")


def sarif_of(content):
    (run,) = Sarif.model_validate_json(content).runs
    assert [run.tool.driver.rules[found.rule_index].id for found in run.results] == [r.rule_id for r in run.results]
    return json.loads(content)["runs"][0]


def cases_of(content):
    return [case for suite in JUnitXml.fromstring(content) for case in suite]


def breaks(case):
    return any(isinstance(outcome, Failure | Error) for outcome in case.result)


def levels(run):
    return [(found["ruleId"], found["level"]) for found in run["results"]]


def place(found):
    location = found["locations"][0]["physicalLocation"]
    return location["artifactLocation"]["uri"], location["region"]["startLine"]


@pytest.fixture
def both(liftcheck):
    def run(*words):
        sarif, junit = (liftcheck("check", *words, "--format", name).stdout_bytes for name in ("sarif", "junit"))
        return sarif_of(sarif), cases_of(junit)

    return run


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda path: path.stem)
def test_both_agree_with_the_json_report(fixture):
    report = checker.check(fixture)
    (design,) = json.loads(checker.render(report, "json"))["designs"]
    stopping = [r for r in design["results"] if r["severity"] == "requirement" and r["status"] in OPEN]
    assert bool(stopping) == (design["verdict"] != "conforms")

    run = sarif_of(checker.render(report, "sarif"))
    errors = [found for found in run["results"] if found["level"] == "error"]
    assert [(e["ruleId"], e["properties"]["status"], e["properties"]["value"], place(e)[1]) for e in errors] == [
        (r["rule"], r["status"], r["value"], r["line"] or 1) for r in stopping
    ]
    assert len({found["partialFingerprints"]["liftcheckKey/v1"] for found in run["results"]}) == len(run["results"])
    assert run["invocations"][0]["executionSuccessful"]
    assert all("suppressions" in found for found in run["results"])  # SARIF 3.27.23: all or none

    (suite,) = JUnitXml.fromstring(checker.render(report, "junit"))
    counts = Counter(r["status"] for r in stopping)
    assert (suite.failures, suite.errors) == (counts["fail"], len(stopping) - counts["fail"])
    assert [case.name.split()[:2] for case in suite if breaks(case)] == [
        f"{r['rule']} {r['subject']}".split() for r in stopping
    ]
    assert sum(case.is_passed for case in suite) == sum(r["status"] == "pass" for r in design["results"])
    assert len({case.name for case in suite}) == suite.tests


@pytest.mark.parametrize("status", OPEN)
@pytest.mark.parametrize("severity", ["requirement", "advisory"])
def test_an_open_requirement_breaks_the_build_and_advice_does_not(buffer_file, status, severity):
    report = checker.check(buffer_file(), select="buffer.stroke")
    report.results[0].status, report.results[0].severity = checker.Status(status), severity
    run, cases = sarif_of(checker.render(report, "sarif")), cases_of(checker.render(report, "junit"))
    assert (run["results"][0]["level"] == "error") == breaks(cases[0]) == (severity == "requirement")
    assert not cases[0].is_passed


def test_a_failure_has_its_place_clause_and_remedy(both, buffer_file, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run, cases = both(buffer_file("100 mm", "año #1.yaml"), *STROKE)
    assert place(run["results"][0]) == ("a%C3%B1o%20%231.yaml", 8)
    assert "100 mm, limit at least 135 mm" in run["results"][0]["message"]["text"]
    assert "EN 81-20" in run["tool"]["driver"]["rules"][0]["fullDescription"]["text"]
    assert "longer stroke" in run["tool"]["driver"]["rules"][0]["help"]["text"]
    assert "--select buffer.stroke" in run["results"][1]["message"]["text"]
    assert "--select buffer.stroke" in cases[-1].result[0].message


def test_a_fingerprint_outlasts_a_new_value_and_language(both, buffer_file):
    before, _ = both(buffer_file("100 mm"), *STROKE)
    after, _ = both(buffer_file("110 mm"), *STROKE, "--lang", "es")
    assert before["results"][0]["message"] != after["results"][0]["message"]
    assert before["results"][0]["partialFingerprints"] == after["results"][0]["partialFingerprints"]


def test_what_the_specifications_ask_beyond_their_readers(liftcheck, buffer_file):
    words = ("check", buffer_file("100 mm"), "absent.yaml", *STROKE, "--lang", "es", "--format")
    content = liftcheck(*words, "sarif").stdout
    run = sarif_of(content)
    assert (run["language"], run["columnKind"]) == ("es", "unicodeCodePoints")
    assert [found["suppressions"] for found in run["results"]] == [[], [], []]
    assert content == json.dumps(json.loads(content), indent=1) + "\n"
    assert set(fromstring(liftcheck(*words, "junit").stdout).attrib) == {"name", "tests", "failures", "errors"}


def test_nothing_evaluated_is_an_error(both, buffer_file):
    run, cases = both(buffer_file(), *STROKE, "--ignore", "buffer")
    assert ("nothing-evaluated", "error") in levels(run)
    assert [case.name for case in cases if breaks(case)] == ["nothing-evaluated"]


def test_an_unusable_file_is_an_error(both, buffer_file):
    run, cases = both(buffer_file(), bad := buffer_file("long", "bad.yaml"), *STROKE)
    assert not run["invocations"][0]["executionSuccessful"]
    assert [place(found) for found in run["results"] if found["level"] == "error"] == [(bad.as_uri(), 8)]
    assert [case.classname for case in cases if breaks(case)] == [str(bad)]


def with_text(file, text):
    file.write_text(file.read_text() + text)
    return file


def test_a_waived_failure_is_suppressed_and_its_reason_stays_text(both, buffer_file):
    reason = r'"{0} [a](1) <b>&]]> \e \uffff"'
    waiver = f"waivers:\n  one: {{rule: buffer.stroke, subject: buffers.car, reason: {reason}}}\n"
    run, cases = both(with_text(buffer_file("100 mm"), waiver), *STROKE)
    waived = run["results"][0]
    assert (waived["level"], waived["suppressions"][0]["kind"]) == ("note", "inSource")
    assert r"{{0}} \[a\](1) <b>&\]\]>" in waived["message"]["text"]
    assert isinstance(cases[0].result[0], Skipped)
    assert r"{0} [a](1) <b>&]]> \x1b \uffff" in cases[0].result[0].message


def test_an_expired_waiver_and_a_wrong_claim_are_warnings(both, buffer_file):
    text = "waivers:\n  one: {rule: buffer.stroke, subject: buffers.car, reason: Old, expires: 2001-01-01}\n"
    text += "claims:\n  one: {rule: buffer.stroke, subject: buffers.car, value: 200 mm}\n"
    run, cases = both(with_text(buffer_file("100 mm"), text), *STROKE)
    assert {("buffer.stroke", "error"), ("idle-waiver", "warning"), ("unconfirmed-claim", "warning")} < set(levels(run))
    assert run["results"][0]["suppressions"] == []
    assert sum(map(breaks, cases)) == 1


@pytest.mark.parametrize("name", ["out.sarif", "out.xml"])
def test_only_an_untouched_report_is_replaced(liftcheck, buffer_file, tmp_path, name):
    words = ("check", buffer_file(), *STROKE, "-o", output := tmp_path / name)
    assert [liftcheck(*words).exit_code for _ in range(2)] == [0, 0]
    output.write_bytes(edited := output.read_bytes() + b"\n")
    assert (liftcheck(*words).exit_code, output.read_bytes()) == (2, edited)


def test_render_refuses_an_unknown_format_and_an_empty_run(buffer_file):
    with pytest.raises(ValueError, match="sarif"):
        checker.render(checker.check(buffer_file()), "wording")
    with pytest.raises(ValueError, match="nothing"):
        checker.render([], "junit")
