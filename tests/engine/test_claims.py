"""At 1 m/s a linear buffer needs 0.135 v² = 135 mm of stroke."""

import random

import pytest

import checker
from checker.readers import read_file
from checker.units import show

STROKE = {"rule": "buffer.stroke", "subject": "buffers.car"}
LIFT = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1 m/s"}


def claims(stroke, claim, **options):
    design = LIFT | {"buffers": {"car": {"type": "linear", "stroke": stroke}}, "claims": [claim]}
    return checker.check(design, **options).claims


@pytest.mark.parametrize(
    ("stroke", "figures", "expected"),
    [
        ("140.4 mm", {"value": "140 mm"}, ("agrees", None, False)),
        ("140.4 mm", {"value": "14 cm"}, ("agrees", None, False)),
        ("140.4 mm", {"value": "140.0 mm"}, ("differs", "safe", False)),
        ("140.4 mm", {"value": "140.0 mm", "tolerance": "0.5 %"}, ("agrees", None, False)),
        ("140 mm", {"value": "150 mm"}, ("differs", "unsafe", False)),
        ("140 mm", {"limit": "138 mm"}, ("differs", "safe", False)),
        ("119 mm", {"limit": "125 mm"}, ("differs", "unsafe", False)),
        ("119 mm", {"limit": "67 mm"}, ("differs", "unsafe", True)),
        ("119 mm", {"value": "140 mm", "tolerance": "50 %"}, ("differs", "unsafe", True)),
        ("134.6 mm", {"value": "135 mm"}, ("differs", "unsafe", True)),
        (None, {"value": "135 mm"}, ("not_checked", None, False)),
    ],
)
def test_a_figure_is_held_to_its_rounding_unless_that_hides_a_failure(stroke, figures, expected):
    (claim,) = claims(stroke, STROKE | figures)
    assert (claim.status, claim.side, claim.hides == ("buffer.stroke",)) == expected


@pytest.mark.parametrize("stroke", ["119 mm", None])
@pytest.mark.parametrize(
    ("claim", "words"),
    [
        (STROKE | {"value": "119 kg"}, "119 kg"),
        (STROKE | {"limit": "119"}, "has no unit"),
        (STROKE, "the claim has no value"),
        ({"value": "1"}, "one rule or one quantity"),
        ({"rule": "buffer.stroke", "value": "1 mm"}, "each part on its own"),
        ({"rule": "traction.ratio", "subject": "buffers.car", "value": "1"}, "does not check"),
        ({"quantity": "nothing", "value": "1"}, "not a derived quantity"),
    ],
)
def test_a_faulty_claim_is_an_error_whatever_the_result(stroke, claim, words):
    with pytest.raises(checker.DesignError, match=words):
        claims(stroke, claim)


def test_a_claim_goes_with_its_rule():
    assert claims("119 mm", STROKE | {"value": "1 mm"}, ignore="buffer") == ()


@pytest.mark.parametrize(("claimed", "side", "hides"), [("100 mm", "unsafe", True), ("150 mm", "safe", False)])
def test_a_quantity_is_judged_by_the_rules_that_rest_on_it(check_lift, claimed, side, hides):
    fields = {"rated_speed": "1 m/s", "buffers.car.type": "linear", "buffers.car.stroke": "119 mm"}
    needed = check_lift(fields, select="buffer.stroke").results[0].steps[-1].name
    (claim,) = claims("119 mm", {"quantity": needed, "value": claimed})
    assert (claim.computed, claim.side, "buffer.stroke" in claim.hides) == (pytest.approx(0.135), side, hides)


def test_a_bound_can_contradict_a_claim_but_not_confirm_it(only_rules, rule):
    only_rules(rule("rated_speed >= max(2 m/s, travel / 1 s)"))
    report = checker.check(LIFT | {"claims": [{"rule": "trial.one", "value": "1 m/s", "limit": "2 m/s"}]})
    assert [claim.status for claim in report.claims] == ["agrees", "not_checked"]
    (claim,) = checker.check(LIFT | {"claims": [{"rule": "trial.one", "limit": "0.5 m/s"}]}).claims
    assert (claim.status, claim.is_bound, claim.hides) == ("differs", True, ("trial.one",))


@pytest.mark.parametrize("fixture", ["goods-lift-640", "core-lift-630"])
def test_claims_never_alter_a_result(root, fixture):
    design = read_file(root / "fixtures" / f"{fixture}.yaml").data | {"claims": None}
    plain, chance = checker.check(design), random.Random(7)

    def wrong(value, unit):
        return show(value * chance.uniform(0.2, 5), unit, 6)

    judged = [result for result in plain.results if result.utilisation is not None]
    stated = [
        {
            "rule": r.rule,
            "subject": r.subject or None,
            chance.choice(["value", "limit"]): wrong(r.value, r.display_unit),
        }
        for r in judged
    ]
    book = plain.provenance.book
    steps = {step.name: step for result in judged for step in result.steps if isinstance(step.value, float)}
    single = [
        step
        for name, step in steps.items()
        if (quantity := book.quantities.get(tuple(name.split(".")))) and not quantity.load_cases
    ]
    stated += [{"quantity": s.name, "value": wrong(s.value, s.display_unit)} for s in chance.sample(single, 15)]
    audited = checker.check(design | {"claims": stated, "decimal_mark": "point"})

    def numbers(report):
        return [[(step.name, step.value) for step in each.steps] for each in (*report.results, *report.figures)]

    assert sum(claim.status == "differs" for claim in audited.claims) > 25
    assert (audited.results, audited.figures, audited.verdict) == (plain.results, plain.figures, plain.verdict)
    assert numbers(audited) == numbers(plain)


def test_a_claim_on_a_part_that_an_option_removed_is_not_checked(root):
    report = checker.check(root / "fixtures" / "scissor-lift.yaml", overrides={"pins": {}})
    assert {claim.status for claim in report.claims if claim.name.startswith("pins.")} == {"not_checked"}
