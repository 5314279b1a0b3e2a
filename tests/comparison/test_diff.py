"""At 1 m/s a linear buffer needs 135 mm of stroke, and at 1 m/s or less it may be linear."""

import json
import random
import re

import pytest

import checker

STROKE = ("--select", "buffer.stroke")


def lift(stroke="119 mm", speed="1 m/s", **more):
    buffers = {"car": {"type": "linear", "stroke": stroke}, "counterweight": {"type": "linear", "stroke": "150 mm"}}
    return {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": speed, "buffers": buffers} | more


def summary(found):
    changes = [change for comparison in found.comparisons for change in comparison.changes]
    return found.verdict, [(change.group, change.subject, change.became) for change in changes]


@pytest.fixture
def write(tmp_path):
    def written(name, content):
        (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content), "utf-8")
        return tmp_path / name

    return written


@pytest.fixture
def save(liftcheck, write):
    return lambda name, *words: write(name, liftcheck("check", *words, "--format", "json").stdout)


WAIVER = {"waivers": [{"rule": "buffer.stroke", "subject": "buffers.car", "reason": "Certified"}]}


@pytest.mark.parametrize(
    ("old", "new", "verdict", "group", "became"),
    [
        (lift("140 mm"), lift(), "worse", "opened", "fail"),
        (lift(None), lift(), "worse", "opened", "fail"),
        (lift(**WAIVER), lift(), "worse", "opened", "fail"),
        (lift(), lift("140 mm"), "no_worse", "closed", "pass"),
        (lift(), lift("110 mm"), "worse", "changed", "fail"),
        (lift(), lift("130 mm"), "no_worse", "changed", "fail"),
        (lift(**WAIVER), lift("110 mm", **WAIVER), "worse", "changed", "waived"),
        (lift(), lift("0.119 m"), "no_worse", "unchanged", "fail"),
        (lift(), lift(None), "incomplete", "not_mended", "missing"),
        (lift(), lift(**WAIVER), "no_worse", "not_mended", "waived"),
        (lift("140 mm"), lift(None), "incomplete", "unchecked", "missing"),
        (lift("140 mm"), lift(**WAIVER), "no_worse", "waived", "waived"),
    ],
)
def test_what_becomes_of_a_result(old, new, verdict, group, became):
    assert summary(checker.diff(old, new, select="buffer.stroke")) == (verdict, [(group, "buffers.car", became)])


def test_taking_out_the_part_that_falls_short_is_worse():
    bare = lift()
    bare["buffers"]["car"] = "none"
    found = checker.diff(lift(), bare, select="buffer")
    assert (found.verdict, found.closed) == ("worse", ())


@pytest.mark.parametrize(
    ("keys", "became", "verdict"),
    [
        ({"when": "rated_speed > 2 m/s"}, "not_applicable", "no_worse"),
        ({"severity": "advisory"}, "advice", "incomplete"),
        ({"require": "1 m/s / (rated_speed - 1 m/s) > 1"}, "error", "incomplete"),
        ({"valid": [{"if": "rated_speed > 2 m/s", "otherwise": {"en": "too slow"}}]}, "out_of_range", "incomplete"),
        ({"id": "trial.other", "require": "rated_speed > 0 m/s"}, "no_result", "incomplete"),
    ],
)
def test_a_failure_that_goes_away_otherwise_is_not_closed(only_rules, rule, keys, became, verdict):
    passing = rule("rated_speed > 0 m/s", id="trial.passing")
    only_rules(rule("rated_speed > 2 m/s"), passing)
    old = checker.check(lift())
    only_rules(rule("rated_speed > 2 m/s") | keys, passing)
    found = checker.diff(old, lift())
    assert (found.verdict, found.closed, [change.became for change in found.not_mended]) == (verdict, (), [became])


def test_a_deselected_failure_is_not_closed():
    old, new = checker.check(lift(), select="buffer"), checker.check(lift(), select="buffer", ignore="buffer.stroke")
    assert summary(checker.diff(old, new)) == (
        "incomplete",
        [("not_mended", "buffers.car", "deselected"), ("unchecked", "buffers.counterweight", "deselected")],
    )


def test_a_default_in_place_of_a_removed_input_mends_nothing(only_rules, rule):
    default = {"title": {"en": "Travel"}, "symbol": "H", "unit": "m", "formula": "3 m", "assumed": True}
    only_rules(rule("travel <= 10 m"), quantities={"travel": default})
    found = checker.diff(lift(travel="20 m"), lift())
    assert (found.verdict, found.closed) == ("incomplete", ())
    assert [(change.became, change.assumed) for change in found.not_mended] == [("assumed", ("travel",))]


@pytest.mark.parametrize(
    ("pulleys", "verdict", "expected"),
    [
        ({}, "incomplete", [("not_mended", "pulleys.top", "no_part")]),
        ({"upper": {"diameter": "300 mm"}}, "no_worse", [("not_mended", "pulleys.top", "fail")]),
        ({"upper": {"diameter": "500 mm"}}, "incomplete", [("not_mended", "pulleys.top", "no_part")]),
    ],
)
def test_a_part_that_is_removed_or_renamed(only_rules, rule, pulleys, verdict, expected):
    only_rules(rule("pulley.diameter >= 400 mm", for_each="pulley in pulleys"))
    kept = {"kept": {"diameter": "450 mm"}}
    found = checker.diff(lift(pulleys=kept | {"top": {"diameter": "300 mm"}}), lift(pulleys=kept | pulleys))
    assert summary(found) == (verdict, expected)


def test_dropping_the_edition_that_fails_closes_nothing(root):
    design, editions = root / "fixtures/goods-lift-640.yaml", ["en81-1:1985", "en81-20:2020"]
    both = checker.check(design, editions)
    assert {change.group for change in checker.diff(both, both).comparisons[0].changes} == {"unchanged"}
    for edition in editions:
        found = checker.diff(both, checker.check(design, edition))
        assert (found.verdict, found.closed, found.opened) == ("incomplete", (), ())


def test_going_back_closes_what_opened():
    chance = random.Random(7)
    for _ in range(20):
        before, after = chance.sample(range(120, 150), 2)
        sides = lift(f"{before} mm"), lift(f"{after} mm")
        forth, back = checker.diff(*sides, select="buffer.stroke"), checker.diff(*sides[::-1], select="buffer.stroke")
        assert len(forth.opened) == len(back.closed) == (after < 135 <= before)
        assert (forth.verdict == "worse") == (after < min(135, before))


def test_designs_and_reports_give_one_answer(liftcheck, write, save):
    designs = write("a.json", lift("140 mm", travel="9 m")), write("b.json", lift(rated_load="0.63 t"))
    reports = [save(f"report-{design.name}", design) for design in designs]
    for options in ([], ["--format", "json"], ["--lang", "es"], [*STROKE, "--strict"]):
        runs = [
            liftcheck("diff", old, new, *options)
            for old in (designs[0], reports[0])
            for new in (designs[1], reports[1])
        ]
        assert {(run.exit_code, run.stdout) for run in runs} == {(1, runs[0].stdout)}
    assert (
        "buffers.car.stroke: 140 mm -> 119 mm\n  rated_load: added, 630 kg\n  travel: removed, was 9 m"
        in runs[0].stdout
    )


def test_spanish_with_a_decimal_comma(liftcheck, write):
    sides = write("a.json", lift("140 mm")), write("b.json", lift("134.999 mm"))
    text = liftcheck("diff", *sides, *STROKE, "--lang", "es", "--decimal-mark", "comma").stdout
    assert "ahora: no cumple: 134,999 mm, límite: como mínimo 135 mm" in text
    assert "amortiguador" in text


def test_several_designs_are_paired_in_any_order(liftcheck, write, save):
    a, b = write("a.json", lift()), write("b.json", lift("140 mm"))
    both = save("both.json", a, b, *STROKE)
    assert liftcheck("diff", both, save("turned.json", b, a, *STROKE)).exit_code == 0
    one = save("one.json", b, *STROKE)
    assert (liftcheck("diff", both, one).exit_code, liftcheck("diff", one, both).exit_code) == (3, 1)
    assert checker.diff(both, b, select="buffer.stroke").left_out == (str(a),)
    assert "no design can be paired" in liftcheck("diff", both, write("c.json", lift())).stderr


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:900], "cut short"),
        (lambda text: text[:5], "not valid JSON"),
        (lambda text: '{"runs": []}', "neither a design nor a report"),
        (lambda text: "[1]", "neither a design nor a report"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "a later format"),
        (lambda text: text.replace('"errors": []', '"errors": [{"file": "x.yaml"}]'), "could not be checked (x.yaml)"),
        (lambda text: '{"format": 1, "designs": [], "errors": []}', "holds no design"),
        (lambda text: text.replace('"fail"', '"pass"'), "does not follow"),
        (lambda text: text.replace('"fail"', '"fail", "status": "pass"'), "'status' twice"),
        (lambda text: text.replace('"fail"', '"bad"'), "designs.0.results.0.status"),
        (lambda text: text.replace("0.119", "NaN"), "not valid"),
        (lambda text: text.replace('"mm"', '"furlong"'), "display_unit"),
    ],
)
def test_a_spoilt_report_is_refused(liftcheck, write, save, spoil, message):
    good = save("good.json", write("a.json", lift()), *STROKE)
    run = liftcheck("diff", good, write("bad.json", spoil(good.read_text("utf-8"))))
    assert (run.exit_code, run.stdout) == (2, "")
    assert "bad.json" in run.stderr
    assert message in run.stderr


def test_a_report_that_powershell_redirected(write, save):
    design = write("a.json", lift())
    report = save("report.txt", design)
    report.write_text(report.read_text("utf-8"), "utf-16")
    assert checker.diff(report, design).verdict == "no_worse"


def test_bad_usage_and_the_users_files(liftcheck, write, save, root, tmp_path):
    design = write("a.json", lift())
    report = save("report.json", design)
    kept = report.read_bytes()
    for words, message in (
        ([design], "exactly two sides"),
        ([design, tmp_path / "absent.yaml"], "cannot read"),
        ([report, "--standard", "en81-1:1985", "--standard", "en81-20:2020"], "not made under"),
        ([report, report, "--select", "bufer"], "matches no rule"),
        ([design, root / "fixtures/machine-bedplate.yaml"], "cannot be compared"),
        ([design, design, "-o", report], "the file exists"),
        ([design, design, "-o", tmp_path / "out.pdf"], "names no format"),
    ):
        run = liftcheck("diff", *words)
        assert (run.exit_code, message in run.stderr) == (2, True), run.stderr
    assert report.read_bytes() == kept
    assert [liftcheck("diff", design, design, "-o", tmp_path / name).exit_code for name in ["o.txt", "o.json"] * 2] == [
        0
    ] * 4
    assert liftcheck("diff", design, design, *STROKE, "--ignore", "buffer").exit_code == 3


def test_the_samples_of_the_manual(liftcheck, root, monkeypatch, capsys):
    monkeypatch.chdir(root)
    page = (root / "docs/diff.md").read_text("utf-8")
    command, shown = re.search(r"\$ liftcheck (.*?)\n(.*?)```", page, re.DOTALL).groups()
    assert liftcheck(*command.split()).stdout == shown
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], {})
    assert "traction.braking sheave" in capsys.readouterr().out
