"""At 1:1 and 2:1 with the machine above, the ropes, traction and drive give what the release of format 1 gave.

The results were recorded with that release, on lifts drawn at random around its two passenger lifts.
"""

import json
from pathlib import Path

import pytest

import checker

HERE = Path(__file__).parent
RECORDED = json.loads((HERE / "format-1-lift-results.json").read_text("utf-8"))


@pytest.mark.parametrize("lift", RECORDED, ids=lambda lift: f"{lift['design']}-{lift['changes']['rated_load']}")
def test_a_released_result_is_unchanged(lift):
    design = HERE / "format-1" / f"{lift['design']}.yaml"
    report = checker.check(design, lift["standard"], lift["results"], overrides=lift["changes"])
    assert {result.rule for result in report.results} == set(lift["results"])
    for result in report.results:
        status, *numbers = lift["results"][result.rule]
        assert (result.status, [result.value, result.limit]) == (status, pytest.approx(numbers, rel=1e-8)), result.rule
