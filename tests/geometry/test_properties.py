"""What holds for any drawn well, on seeded random ones."""

import pytest

from tests.geometry.checked import checked, having, values
from tests.workings.drawn_wells import EN81_1, EN81_20, clearances, mirrored, random_well, with_headroom, with_pit

WELLS = [pytest.param(seed, (EN81_20, EN81_20, EN81_1)[seed % 3]) for seed in range(6)]
WELLS += [pytest.param(seed, (EN81_20, EN81_1)[seed % 2], marks=pytest.mark.slow) for seed in range(6, 30)]
pytestmark = pytest.mark.parametrize(("seed", "standard"), WELLS)

PIT_RULES = {"pit.car-clearance", "pit.apron-clearance", "pit.equipment-clearance", "pit.refuge"}
PIT_RULES |= {"drawing.car-above-floor"}
CEILING_RULES = {"drawing.car-under-ceiling", "drawing.counterweight-under-ceiling"}


def figure(report, name):
    return next(each.value for each in report.figures if each.name == name)


def test_the_clearances_are_those_of_a_separate_calculation(seed, standard):
    well = random_well(seed)
    expected, found = clearances(well, standard), values(checked(well, standard))
    del expected["sheave.rope_spacing"]  # no rule reads it without a sheave; the rule files' examples have it
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-6)


def test_a_mirrored_well_gives_the_same_results(seed, standard):
    one, other = (checked(well, standard) for well in (random_well(seed), mirrored(random_well(seed))))
    assert [(each.rule, each.status) for each in one.results] == [(each.rule, each.status) for each in other.results]
    names = [*clearances(random_well(seed), standard), "pit.least_depth", "headroom.least_height"]
    first, second = values(one), values(other)
    assert [first.get(name) for name in names] == pytest.approx([second.get(name) for name in names], abs=1e-6)


def test_more_room_fails_nothing_that_passed(seed, standard):
    well, more = random_well(seed), 1 + 37 * seed
    passed = {(each.rule, each.subject) for each in checked(well, standard).results if each.status == "pass"}
    for roomier in (with_pit(well, well["pit.depth"] + more), with_headroom(well, well["headroom.height"] + more)):
        assert passed <= {
            (each.rule, each.subject) for each in checked(roomier, standard).results if each.status == "pass"
        }


def test_the_least_pit_passes_and_a_millimetre_less_fails_the_governing_rule(seed, standard):
    well = random_well(seed)
    report = checked(well, standard)
    least, rule = round(figure(report, "pit.least_depth") * 1000), figure(report, "pit.least_depth_rule")
    assert not having(checked(with_pit(well, least), standard), "fail") & PIT_RULES
    assert rule in having(checked(with_pit(well, least - 1), standard), "fail")


def test_the_least_headroom_passes_and_a_millimetre_less_fails_the_governing_rule(seed, standard):
    well = random_well(seed)
    report = checked(well, standard)
    least, rule = round(figure(report, "headroom.least_height") * 1000), figure(report, "headroom.least_height_rule")
    failed = having(checked(with_headroom(well, least), standard), "fail")
    assert not {each for each in failed if each.startswith("headroom.") or each in CEILING_RULES}
    assert rule in having(checked(with_headroom(well, least - 1), standard), "fail")
