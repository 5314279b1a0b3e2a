"""The designs of format 1, as they were released. Never edit the copies."""

from pathlib import Path

import pytest

import checker
from checker.model.kinds import KINDS
from checker.rulebook.cache import load_rulebook

HERE = Path(__file__).parent
LINES = (HERE / "format-1-rules.txt").read_text("utf-8").splitlines()[1:]
RELEASED_RULES = {rule: set(sources) for rule, *sources in map(str.split, LINES)}
RELEASED_VERDICTS = {
    "core-lift-630": "incomplete",
    "goods-lift-640": "does_not_conform",
    "lifting-beam": "conforms",
    "lifting-table": "conforms",
    "machine-bedplate": "incomplete",
    "passenger-lift-1000": "conforms",
    "passenger-lift-630": "conforms",
    "scissor-lift": "does_not_conform",
    "stair-chair": "conforms",
    "stair-platform": "does_not_conform",
    "two-fall-hoist": "conforms",
    "workshop-hoist-500": "does_not_conform",
}
# Where a correction moves a verdict: the new one, and the rules that move it.
CORRECTED: dict[str, tuple[str, set[str]]] = {
    "stair-chair": ("does_not_conform", {"stair-chain.termination", "stairlift.running-speed"}),
}


def test_every_copy_has_a_released_verdict():
    assert {file.stem for file in (HERE / "format-1").iterdir()} == set(RELEASED_VERDICTS)


@pytest.mark.parametrize("name", RELEASED_VERDICTS)
def test_a_released_design_opens_with_its_verdict(name, root):
    report = checker.check(HERE / "format-1" / f"{name}.yaml")
    verdict, rules = CORRECTED.get(name, (RELEASED_VERDICTS[name], None))
    assert (report.design_format, report.verdict) == (1, verdict)
    if rules:
        assert {result.rule for result in report.nonconformities} == rules
        notes = (root / "docs" / "upgrading.md").read_text("utf-8")
        assert [rule for rule in rules if f"`{rule}`" not in notes] == []


@pytest.mark.parametrize("standard", ["en81-1:1985", "en81-1:1998"])
@pytest.mark.parametrize("name", ["passenger-lift-630", "passenger-lift-1000"])
def test_the_released_lifts_conform_to_the_older_editions_too(name, standard):
    assert checker.check(HERE / "format-1" / f"{name}.yaml", standard).verdict == "conforms"


def test_every_released_rule_keeps_its_id():
    assert RELEASED_RULES.keys() - {rule for kind in KINDS for rule in load_rulebook(kind).rules} == set()


@pytest.mark.parametrize("kind", KINDS)
def test_whatever_format_1_did_not_require_says_since_when(kind):
    book, unmarked = load_rulebook(kind), []
    for rule in book.rules.values():
        for source, requirement in rule.requirements.items():
            released = RELEASED_RULES.get(rule.id)
            # A source that is no edition held under all of them.
            was_required = released and (source in released or any(not book.sources[name].kinds for name in released))
            is_new = released is None or (requirement.severity == "requirement" and not was_required)
            if is_new and (requirement.since == 1 or requirement.was_advice != (released is not None)):
                unmarked.append(f"{rule.id} under {source}")
    assert unmarked == []
