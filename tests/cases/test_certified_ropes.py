"""Thin ropes and belts under invented certificates. The expected values are computed, with the working shown."""

import json
import math
import random
from datetime import date, timedelta
from itertools import product

import pytest
import yaml

import checker

CERTIFICATE = {
    "number": "XY 12/3",
    "issuer": "Example Body",
    "rope_diameter": "6.5 mm",
    "min_sheave_diameter": "200 mm",
    "min_safety_factor": 12,
}
# Each rope carries 9.81 * (1500 / 2 + 7 * 0.152 * 21) / 7 = 1082.4 N, so S = 22.82. D/d is 240 / 6.5 = 36.92.
THIN = {
    "kind": "traction_lift",
    "standards": ["en81-20:2020"],
    "use": "passenger",
    "rated_load": "800 kg",
    "rated_speed": "1 m/s",
    "travel": "21 m",
    "car": {"mass": "700 kg"},
    "counterweight": {"mass": "1100 kg"},
    "suspension": {
        "roping": "2:1",
        "count": 7,
        "rope": {"diameter": "6.5 mm", "breaking_force": "24.7 kN", "mass_per_length": "0.152 kg/m"},
    },
    "sheave": {"diameter": "240 mm", "groove": {"type": "v", "angle": "38 deg", "undercut": "90 deg"}},
    "pulleys": {"first": {"diameter": "240 mm", "bend": "simple"}},
}
BELTS = THIN | {
    "rated_load": "630 kg",
    "travel": "30 m",
    "car": {"mass": "800 kg"},
    "counterweight": {"mass": "1115 kg"},
    "suspension": {
        "roping": "2:1",
        "count": 4,
        "rope": {"diameter": "3 mm", "breaking_force": "40 kN", "mass_per_length": "0.22 kg/m"},
    },
    "sheave": {"diameter": "100 mm", "wrap_angle": "180 deg"},
    "pulleys": {"first": {"diameter": "100 mm"}, "second": {"diameter": "100 mm"}},
    "brake": {"retardation": "0.5 m/s2"},
}
OF_BELTS = {
    "rope_diameter": None,
    "min_sheave_diameter": "100 mm",
    "replaces_bending_factor": True,
    "max_trips": "none",
    "friction_loading": 0.25,
    "friction_braking": 0.2,
    "friction_stalled": 0.6,
}
REPLACING = {"replaces_bending_factor": True, "max_trips": 600_000}
DEVIATIONS = ["rope.diameter", "sheave.diameter-ratio", "rope.safety-factor"]


def certified(lift=THIN, suspension=None, **limits):
    certificate = {name: value for name, value in (CERTIFICATE | limits).items() if value is not None}
    return lift | {"suspension": lift["suspension"] | {"certificate": certificate} | (suspension or {})}


def sound(**limits):
    return certified(suspension={"trip_limit": 600_000}, **REPLACING | limits)


def states(report, *rules):
    own = (result for rule in rules for result in report.results if result.rule == rule)
    return ["covered" if result.certificate else str(result.status) for result in own]


def result_of(report, rule):
    return next(result for result in report.results if result.rule == rule)


def saved(design, path):
    path.write_text(yaml.safe_dump(design), "utf-8")
    return path


def test_without_a_certificate_the_deviations_fail_and_no_limit_is_asked_for():
    report = checker.check(THIN)
    assert states(report, *DEVIATIONS) == ["fail"] * 4
    assert not [each for each in (*report.results, *report.newer_rules) if each.rule.startswith("rope-certificate")]


def test_a_covered_deviation_keeps_the_standards_figures_and_the_factor_for_bending_stays():
    report = checker.check(certified())
    assert states(report, *DEVIATIONS) == ["covered", "covered", "covered", "fail"]
    figures = [
        figure for rule in DEVIATIONS for figure in (result_of(report, rule).value, result_of(report, rule).limit)
    ]
    assert figures == pytest.approx([0.0065, 0.008, 36.92, 40, 22.82, 23.61], rel=1e-3)
    assert (result_of(report, "rope.diameter").status, result_of(report, "rope.diameter").waiver) == ("waived", None)


def test_a_certificate_replaces_the_factor_for_bending_and_never_the_twelve():
    assert states(checker.check(sound()), *DEVIATIONS) == ["covered"] * 4
    # Three ropes have S = 24700 * 3 / (9.81 * (750 + 3 * 0.152 * 21)) = 9.94.
    report = checker.check(sound(min_safety_factor=9), overrides={"suspension.count": 3})
    assert states(report, "rope.diameter", "rope.safety-factor") == ["covered", "fail"]


@pytest.mark.parametrize("design_format", [1, 2])
@pytest.mark.parametrize(
    ("limits", "rule", "status"),
    [
        ({"min_sheave_diameter": "260 mm"}, "wheel-diameter", "fail"),
        ({"min_pulley_diameter": "260 mm"}, "wheel-diameter", "fail"),
        ({"rope_diameter": "6 mm"}, "rope-diameter", "fail"),
        ({"min_safety_factor": 23}, "safety-factor", "fail"),
        ({"max_trips": 500_000}, "trips", "fail"),
        ({"max_rope_speed": "1.9 m/s"}, "speed", "fail"),
        ({"groove": "u"}, "groove", "fail"),
        ({"expires": "2018-06-30"}, "valid", "fail"),
        ({"issuer": None}, "valid", "missing"),
        ({"rope_diameter": None}, "rope-diameter", "missing"),
        ({"min_sheave_diameter": None}, "wheel-diameter", "missing"),
        ({"min_safety_factor": None}, "safety-factor", "missing"),
        ({"max_trips": None}, "trips", "missing"),
    ],
)
def test_a_limit_that_is_exceeded_or_omitted_leaves_every_deviation_a_failure(limits, rule, status, design_format):
    design, rule = sound(**limits) | {"format": design_format}, f"rope-certificate.{rule}"
    report = checker.check(design, select=[*DEVIATIONS, rule])
    assert status in states(report, rule)
    assert states(report, *DEVIATIONS) == ["fail"] * 4
    assert states(checker.check(design, select=DEVIATIONS), *DEVIATIONS) == ["fail"] * 4


@pytest.mark.parametrize(("days", "state"), [(0, "covered"), (-1, "fail")])
def test_a_certificate_holds_on_its_last_day(days, state):
    design = sound(expires=date.today() + timedelta(days))
    assert states(checker.check(design, select="rope.diameter"), "rope.diameter") == [state]


def test_ignoring_or_waiving_a_limit_covers_nothing():
    waivers = [{"rule": "rope-certificate.speed", "reason": "Accepted"}]
    design = sound(max_rope_speed="1 m/s")
    assert states(checker.check(design, ignore="rope-certificate"), "rope.diameter") == ["fail"]
    report = checker.check(design | {"waivers": waivers})
    assert states(report, "rope-certificate.speed", "rope.diameter") == ["waived", "fail"]


def test_a_waiver_of_a_covered_deviation_is_unused():
    report = checker.check(sound() | {"waivers": [{"rule": "rope.diameter", "reason": "Old"}]}, select="rope.diameter")
    assert (report.waivers[0].state, report.results[0].waiver) == ("unused", None)


@pytest.mark.parametrize("number", ["none", "-"])
def test_a_number_that_names_nothing_is_refused(number):
    with pytest.raises(checker.DesignError, match="does not identify a certificate"):
        checker.check(sound(number=number))


def test_belts_typed_as_ropes_are_out_of_range_and_an_earlier_waiver_still_holds():
    rules = ["rope.diameter", "sheave.diameter-ratio", "suspension.mass-for-size"]
    assert states(checker.check(BELTS), *rules) == ["out_of_range"] * 4 + ["not_applicable"]
    assert states(checker.check(BELTS | {"format": 2}), "suspension.mass-for-size") == ["fail"]
    waivers = [{"rule": "rope.diameter", "reason": "Belts", "value": "3 mm"}]
    assert checker.check(BELTS | {"waivers": waivers}, select=[rules[0], rules[2]]).verdict == "conforms"


def test_belts_deviate_by_their_type_and_grip_by_the_certified_friction():
    report = checker.check(certified(BELTS, {"type": "coated_belt"}, **OF_BELTS))
    assert states(report, "rope.type", "rope.safety-factor") == ["covered", "pass"]
    of_ropes = ["rope.diameter", "rope.grade", "sheave.diameter-ratio", "groove.undercut", "groove.pressure"]
    assert set(states(report, *of_ropes)) == {"not_applicable"}
    limits = [result_of(report, f"traction.{case}").limit for case in ("loading", "braking", "stalled")]
    assert limits == pytest.approx([math.exp(f * math.pi) for f in (0.25, 0.2, 0.6)])
    # The empty car's 400 kg against 26.4 kg of belts is 15.15, and exp(0.9 pi) is 16.9.
    gripping = checker.check(certified(BELTS, {"type": "coated_belt"}, **OF_BELTS | {"friction_stalled": 0.9}))
    assert states(report, "traction.stalled") + states(gripping, "traction.stalled") == ["pass", "fail"]


@pytest.mark.parametrize(
    ("standard", "rule"), [("en81-20:2020", "traction.loading"), ("en81-1:1985", "traction.ratio")]
)
def test_a_coated_rope_never_takes_the_friction_of_steel(standard, rule):
    steel = {"sheave.wrap_angle": "180 deg", "sheave.groove.hardened": True, "brake.retardation": "0.5 m/s2"}
    assert states(checker.check(THIN, standard, overrides=steel), rule) == ["pass"]
    coated = checker.check(THIN, standard, overrides=steel | {"suspension.type": "coated_rope"})
    assert states(coated, rule, "rope.type") == ["missing", "fail"]


def test_random_lifts_agree_with_a_separate_calculation():
    draw, seen = random.Random(81), set()
    for _ in range(60):
        count, roping, car = draw.randint(2, 9), draw.choice([1, 2]), draw.randint(400, 1200)
        sheave, pulley, least = (draw.choice(sizes) for sizes in ([200, 240, 320], [200, 240, 320], [160, 200, 240]))
        factor, speed = draw.choice([10, 12, 18]), draw.choice([1.5, 4])
        safety = 24_700 * count / (9.81 * ((car + 800) / roping + count * 0.152 * 21))
        within = min(sheave, pulley) >= least and safety >= factor and roping <= speed
        deviation = "covered" if within else "fail"
        expected = [deviation, *("pass" if wheel / 6.5 >= 40 else deviation for wheel in (sheave, pulley))]
        design = sound(min_sheave_diameter=f"{least} mm", min_safety_factor=factor, max_rope_speed=f"{speed} m/s")
        changes = {"suspension.count": count, "suspension.roping": f"{roping}:1", "car.mass": f"{car} kg"}
        changes |= {"sheave.diameter": f"{sheave} mm", "pulleys.first.diameter": f"{pulley} mm"}
        assert states(checker.check(design, select=DEVIATIONS, overrides=changes), *DEVIATIONS[:2]) == expected
        seen.add(deviation)
    assert seen == {"covered", "fail"}


def test_a_sweep_gives_the_results_of_a_check():
    vary = {
        "sheave.diameter": ["190 mm", "200 mm", "280 mm"],
        "suspension.count": [3, 7],
        "suspension.certificate.max_trips": ["none", 500_000, 600_000],
    }
    swept = checker.sweep(sound(), vary, select=DEVIATIONS)
    checked = [
        checker.check(sound(), select=DEVIATIONS, overrides=dict(zip(vary, values, strict=True))).verdict
        for values in product(*vary.values())
    ]
    found = {tuple(map(str, variant.values.values())): variant.verdict for variant in swept}
    assert [found[tuple(map(str, values))] for values in product(*vary.values())] == checked
    assert (swept.summary.covered, swept.summary.waived, checked.count("conforms")) == (4, 0, 4)


def test_suggest_brings_a_wheel_within_the_certificate():
    design = sound() | {"pulleys": {"first": {"diameter": "180 mm", "bend": "simple"}}}
    proposal = checker.suggest(design, select=[*DEVIATIONS, "rope-certificate"])
    cure = next(each for each in proposal.findings if each.failure.rule == "rope.diameter").suggestions[0]
    assert cure.overrides == {"pulleys.first.diameter": "200 mm"}
    assert {result.rule for result in cure.effects.covers} == set(DEVIATIONS)
    assert checker.check(design, select=DEVIATIONS, overrides=cure.overrides).verdict == "conforms"


@pytest.mark.parametrize("suffix", ["txt", "html", "md", "csv", "sarif", "xml"])
@pytest.mark.parametrize(
    ("language", "reads", "remark", "never"),
    [
        ("en", "deviation covered by certificate (XY 12/3, Example Body)", "certificate itself", "failures waived"),
        (
            "es",
            "desviación certificada (XY 12/3, Example Body)",
            "certificado mismo no se ha verificado",
            "la dispensa",
        ),
    ],
)
def test_every_report_names_the_certificate(liftcheck, tmp_path, suffix, language, reads, remark, never):
    design, output = saved(sound(), tmp_path / "lift.yaml"), tmp_path / f"report.{suffix}"
    assert liftcheck("check", design, "--select", "rope.diameter", "--lang", language, "-o", output).exit_code == 0
    text = " ".join(output.read_text("utf-8").replace("\\u00f3", "ó").replace("&#243;", "ó").replace("\\", "").split())
    assert reads in text
    assert remark in text
    assert never not in text


def test_the_verdict_and_the_counts_keep_deviations_apart_from_waivers(liftcheck, tmp_path):
    waivers = [{"rule": "pulley.all-listed", "reason": "Accepted"}]
    design = saved(sound() | {"waivers": waivers}, tmp_path / "lift.yaml")
    chosen = ["--select", "sheave.diameter-ratio", "--select", "pulley.all-listed"]
    text = " ".join(liftcheck("check", design, *chosen).stdout.split())
    assert "but only with 1 failure waived, and with 2 deviations covered by certificate" in text
    assert ": 1 waived, 2 deviations covered by certificate." in text
    results = json.loads(liftcheck("check", design, *chosen, "--format", "json").stdout)["designs"][0]["results"]
    stated = {"section": "suspension.certificate", "number": "XY 12/3", "issuer": "Example Body", "expires": None}
    assert {each["subject"]: each["certificate"] for each in results} == {
        "pulleys": None,
        "sheave": stated,
        "pulleys.first": stated,
    }
    for suffix in ("xlsx", "pdf"):
        assert liftcheck("check", design, *chosen, "-o", tmp_path / f"report.{suffix}").exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "heading", "code"),
    [
        (THIN, sound(), "Earlier failures not shown to be fixed", 0),
        (sound(), sound(expires="2018-06-30"), "Non-conformities opened", 1),
        (sound(), sound(number="XY 12/4"), "Non-conformities changed", 0),
    ],
)
def test_diff_never_calls_a_covered_deviation_closed(liftcheck, tmp_path, old, new, heading, code):
    files = saved(old, tmp_path / "old.yaml"), saved(new, tmp_path / "new.yaml")
    done = liftcheck("diff", *files, "--select", "rope.diameter")
    text = " ".join(done.stdout.split())
    assert heading in text
    assert "deviation covered by certificate (XY 12/3, Example Body)" in text
    assert done.exit_code == code
