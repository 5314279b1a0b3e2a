"""A slipped decimal point is refused, or stops a design conforming, or is on the reviewed list in `slips`."""

import random

import pytest

import checker
from tools.slips import FIXTURES, conforms, is_reviewed, reviewed, slips_of

SHARES = 8
SAMPLE = 250


@pytest.fixture(scope="module")
def every_slip():
    """In a seeded order, so that each share takes about as long."""
    slips = [slip for fixture in FIXTURES for slip in slips_of(fixture)]
    random.Random(81).shuffle(slips)
    return slips


def test_the_slipped_fixtures_are_all_those_that_conform(root):
    fixtures = (root / "fixtures").glob("*.yaml")
    assert {file.stem for file in fixtures if checker.check(file).verdict == "conforms"} == set(FIXTURES)


def test_no_slip_of_a_sample_conforms_unless_it_was_reviewed(every_slip):
    sample = [slip for slip in every_slip[:SAMPLE] if not is_reviewed(slip)]
    assert {slip.fixture for slip in sample} == set(FIXTURES)
    assert [str(slip) for slip in sample if conforms(slip)] == []


@pytest.mark.slow
@pytest.mark.parametrize("share", range(SHARES))
def test_no_slip_conforms_unless_it_was_reviewed(every_slip, share):
    unreviewed = [slip for slip in every_slip[share::SHARES] if not is_reviewed(slip)]
    assert len(unreviewed) > 200
    assert [str(slip) for slip in unreviewed if conforms(slip)] == []


@pytest.mark.slow
def test_the_reviewed_list_holds_no_slip_that_is_now_caught(every_slip):
    stale = [entry for entry in reviewed() if not any(map(conforms, filter(entry.covers, every_slip)))]
    assert list(map(str, stale)) == []
