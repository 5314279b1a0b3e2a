"""One check of a product range of 1 000 designs, against 20 cold checks."""

import random
import re
import statistics
import tempfile
from pathlib import Path

from timing import LIFTCHECK, PROJECT, checked_run, job, medians, show

from checker.run.cores import usable_cores

COUNT = 1000
COLD_CHECKS = 20
BASES = [PROJECT / "fixtures" / f"passenger-lift-{load}.yaml" for load in (630, 1000)]


def scaled(text: str, key: str, factor: float) -> str:
    """Multiplies the number after the first match of `key`, a pattern."""
    changed, found = re.subn(
        rf"({key}: )([\d.]+)", lambda match: f"{match[1]}{float(match[2]) * factor:.4g}", text, count=1
    )
    if not found:
        raise ValueError(f"the fixture has no {key}")
    return changed


def variant(text: str, number: int, chance: random.Random) -> str:
    """Sized in proportion, as a maker would. About one in six has a fault of its own."""
    load, mass, travel = chance.uniform(1, 1.02), chance.uniform(0.98, 1.02), chance.uniform(0.7, 1)
    factors = {
        r"\nrated_load": load,
        "trip_load": load,
        r"(?s:\nmachine:.*?)  rated_load": load,
        r"\ncar:\n  mass": mass,
        r"\ncounterweight:\n  mass": mass,
        "set_mass": (load + mass) / 2,
        r"\ntravel": travel,
        "mean_trip": travel,
        "run_time_limit": travel,
        "bracket_spacing": chance.uniform(0.85, 1),
        "starts_per_hour": chance.choice([0.5, 0.75, 1]),
        "closing_force": chance.uniform(0.8, 1),
        "car_roof": chance.uniform(1, 1.5),
    }
    if chance.random() < 1 / 6:
        factors |= chance.choice(
            [{" stroke": 0.4}, {"bracket_spacing": 2.5}, {"closing_force": 1.5}, {"undercut": 0.7}]
        )
    for key, factor in factors.items():
        text = scaled(text, key, factor)
    return re.sub(r"(?m)^name: .*", f"name: Passenger lift, model {number}", text, count=1)


def variants(count: int) -> list[str]:
    chance, bases = random.Random(81), [base.read_text("utf-8") for base in BASES]
    return [variant(bases[number % 2], number, chance) for number in range(count)]


def write_range(folder: Path) -> None:
    for number, text in enumerate(variants(COUNT)):
        (folder / f"lift-{number:04}.yaml").write_text(text, "utf-8")


def main(cold_seconds: float, rounds: int = 3) -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_range(Path(folder))
        runs = [checked_run([LIFTCHECK, "check", folder], 1) for _ in range(rounds)]
    seconds = statistics.median(run.seconds for run in runs)
    show(
        f"{COUNT} design files in one call, cores: {usable_cores()}",
        f"{seconds:.2f} s, {seconds / cold_seconds:.1f} x a cold check",
        f"at most {COLD_CHECKS} x",
        is_met=seconds <= COLD_CHECKS * cold_seconds,
    )
    show("  peak memory of its largest process", f"{max(run.megabytes for run in runs):.0f} MB")


if __name__ == "__main__":
    main(medians({"cold": job([LIFTCHECK, "check", BASES[0]], 0)}, rounds=5)["cold"])
