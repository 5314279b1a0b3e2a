import json

import pytest


def example(mass, expect, **keys):
    return {"given": {"car.mass": mass}, "expect": expect} | keys


ON_LIMIT, UNDER, OVER = example("900 kg", "pass"), example("800 kg", "pass"), example("901 kg", "fail")


@pytest.mark.parametrize(
    ("examples", "code", "words"),
    [
        ([ON_LIMIT, OVER], 0, "2 passed, 0 failed"),
        ([ON_LIMIT, OVER, example("950 kg", "pass")], 1, "expected pass, got fail"),
        ([ON_LIMIT, example("901 kg", "fail", limit="890 kg")], 1, "expected limit = 890 kg, got 900 kg"),
        ([ON_LIMIT, OVER, {"expect": "missing", "missing": ["travel"]}], 1, "got ['car.mass']"),
        ([ON_LIMIT, OVER, example("800", "pass")], 1, "no unit"),
        ([ON_LIMIT], 1, "no fail example"),
        ([UNDER, OVER], 1, "no on-the-limit example"),
        ([], 1, "no pass or fail example"),
    ],
)
def test_test_rules_reports_wrong_and_lacking_examples(liftcheck, only_rules, rule, examples, code, words):
    file = only_rules(rule("car.mass <= 900 kg", examples=examples))
    run = liftcheck("test-rules")
    assert run.exit_code == code
    assert words in run.stdout
    assert (f"{file}:" in run.stdout) == bool(code)


@pytest.mark.parametrize("edition", ["en81-1:1985", "EN81-1:1985"])
def test_rules_lists_those_of_one_edition(liftcheck, edition):
    ids = {entry["id"] for entry in json.loads(liftcheck("rules", "--standard", edition, "--format", "json").stdout)}
    assert {"buffer.stroke", "traction.ratio"} <= ids
    assert "traction.braking" not in ids


@pytest.mark.parametrize(
    ("words", "shown"),
    [
        ("rules", ["buffer.stroke", "traction.ratio", "traction.braking"]),
        ("catalog", ["rails", "ropes"]),
        ("catalog rails", ["T50/A", "[cm2]", "ISO 7465"]),
        ("catalog t 50/a", ["4.75 cm2", "Source"]),
        ("explain buffer.stroke", ["rules/en81/lift/buffers.yaml", "EN 81-20:2020", "0.135 s2/m", "Remedy"]),
    ],
)
def test_listings(liftcheck, words, shown):
    run = liftcheck(*words.split())
    assert (run.exit_code, run.stderr) == (0, "")
    assert [text for text in shown if text not in run.stdout] == []


@pytest.mark.parametrize(
    ("words", "cure"),
    [
        ("explain buffer.strok", "Did you mean 'buffer.stroke'?"),
        ("catalog rails T50/AA", "Did you mean 'T50/A'?"),
        ("rules --standard en81", "en81-20:2020"),
        ("chek", "No such command"),
    ],
)
def test_an_unknown_name_is_an_error(liftcheck, words, cure):
    run = liftcheck(*words.split())
    assert (run.exit_code, run.stdout) == (2, "")
    assert cure in run.stderr
