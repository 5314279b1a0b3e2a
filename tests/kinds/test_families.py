"""Rule files and editions that serve several kinds of machine."""

from pathlib import Path

import pytest
import yaml

import checker
from checker.model.kinds import KINDS, kinds_named
from checker.model.lift import Lift
from checker.model.machine import model_of
from checker.rulebook.cache import load_rulebook

LEFT_OUT = yaml.safe_load((Path(__file__).parent / "rules-left-out.yaml").read_text("utf-8"))
SLOW = {
    "id": "house.speed",
    "title": {"en": "Speed"},
    "cites": {"own": {"confirmed": "primary"}},
    "require": "rated_speed <= 1 m/s",
    "remedy": {"en": "Slow it down."},
}
PASSING = {"given": {"rated_speed": "1 m/s"}, "expect": "pass"}
FAILING = {"given": {"rated_speed": "1.1 m/s"}, "expect": "fail"}


@pytest.fixture
def house_file(tmp_path):
    def write(kinds, *examples):
        rule = SLOW | {"examples": [PASSING, FAILING, *examples]}
        (tmp_path / "house.yaml").write_text(yaml.safe_dump({"format": 1, "kinds": kinds, "rules": [rule]}), "utf-8")
        return tmp_path / "house.yaml"

    return write


def test_the_family_of_lifts_is_the_kinds_built_on_lift():
    assert list(kinds_named(["lift"])) == [kind for kind in KINDS if issubclass(model_of(kind), Lift)]


@pytest.mark.parametrize("kind", kinds_named(["lift"]))
def test_no_shared_rule_overlooks_an_edition(kind):
    book = load_rulebook(kind)
    shared = [rule for rule in book.rules.values() if rule.place.file.startswith("rules/en81/lift/")]
    assert len(shared) > 150
    for edition in book.standards:
        topics, others = LEFT_OUT[edition]["not_checked"], LEFT_OUT[edition]["for_other_editions"]
        assert topics.keys() <= {gap.topic["en"] for gap in book.gaps if edition in gap.citations}
        idle = [rule.id for rule in shared if not book.requirement(rule, edition)]
        assert sorted(idle) == sorted(" ".join([*topics.values(), others]).split()), edition


@pytest.mark.parametrize("name", ["lift", "traction_lift"])
def test_an_added_file_names_the_family_or_the_kind(house_file, name):
    rules = house_file([name])
    lift = {"kind": "traction_lift", "standards": ["en81-20:2020"], "rated_speed": "1.6 m/s"}
    assert [result.status for result in checker.check(lift, select="house", rules=rules).results] == ["fail"]
    assert "house.speed" not in load_rulebook("stairlift", [rules]).rules


# A traction lift has three editions and a stairlift two, so the two plain examples make ten runs.
@pytest.mark.parametrize(
    ("example", "runs"),
    [
        (PASSING, 5),
        ({"given": {"rated_speed": "1 m/s", "counterweight": {"mass": "800 kg"}}, "expect": "pass"}, 3),
        ({"given": {"rated_speed": "1 m/s", "moving_mass": "60 kg"}, "expect": "pass"}, 2),
        (PASSING | {"under": ["en81-40:2020"]}, 1),
        (PASSING | {"under": ["en81-1:1998", "en81-40:2020"]}, 2),
    ],
)
def test_an_example_runs_on_each_kind_that_has_what_it_names(liftcheck, house_file, example, runs):
    done = liftcheck("test-rules", house_file(["lift", "stairlift"], example))
    assert done.stdout == f"{10 + runs} passed, 0 failed\n"


@pytest.mark.parametrize(
    ("example", "fault"),
    [
        ({"given": {"rated_sped": "1 m/s"}, "expect": "pass"}, "unknown key"),
        ({"given": {"counterweight.mass": "800 kg", "moving_mass": "60 kg"}, "expect": "missing"}, "unknown key"),
        (PASSING | {"under": ["en81-20:2021"]}, "does not run under"),
        ({"given": {"moving_mass": "60 kg"}, "under": ["en81-20:2020"], "expect": "missing"}, "does not run under"),
    ],
)
def test_an_example_that_fits_no_kind_fails(liftcheck, house_file, example, fault):
    done = liftcheck("test-rules", house_file(["lift", "stairlift"], example))
    assert done.exit_code == 1
    assert fault in done.stdout
