"""`checker.check` of a complete lift from a mapping, in a process that has checked others, against a cold check."""

import statistics
import time
from collections.abc import Callable
from typing import Any

import yaml
from many_files import BASES, variants
from timing import LIFTCHECK, job, medians, show

import checker

CHECKS_IN_A_COLD_ONE = 30
DESIGNS_IN_A_ROUND = 40
ROUNDS = 5

Design = dict[str, Any]


def verdict(design: Design) -> object:
    return checker.check(design).verdict


def figures(design: Design) -> object:
    report = checker.check(design)
    return report.verdict, [(result.value, result.limit, result.utilisation) for result in report.results]


def seconds_each(read: Callable[[Design], object], designs: list[Design]) -> float:
    """The median round's mean, after one untimed round. No design comes twice."""
    rounds = []
    for first in range(0, len(designs), DESIGNS_IN_A_ROUND):
        start = time.perf_counter()
        for design in designs[first : first + DESIGNS_IN_A_ROUND]:
            read(design)
        rounds.append((time.perf_counter() - start) / DESIGNS_IN_A_ROUND)
    return statistics.median(rounds[1:])


def main(cold_seconds: float) -> None:
    count = (ROUNDS + 1) * DESIGNS_IN_A_ROUND
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # leaves every value as text, so that 2:1 is not 121
    designs = [yaml.load(text, loader) for text in variants(2 * count)]
    quick, full = seconds_each(verdict, designs[:count]), seconds_each(figures, designs[count:])
    show(
        "Warm checker.check of a lift, with its verdict read",
        f"{quick * 1e3:.1f} ms, 1/{cold_seconds / quick:.0f} of a cold check",
        f"at most 1/{CHECKS_IN_A_COLD_ONE}",
        is_met=quick * CHECKS_IN_A_COLD_ONE <= cold_seconds,
    )
    show("  with every result's figures read", f"{full * 1e3:.1f} ms, 1/{cold_seconds / full:.0f} of a cold check")


if __name__ == "__main__":
    main(medians({"cold": job([LIFTCHECK, "check", BASES[0]], 0)}, rounds=5)["cold"])
