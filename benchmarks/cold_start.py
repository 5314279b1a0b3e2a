"""A `liftcheck check` in a new process, against the least that a tool built on the same libraries can take."""

import compileall
import sys
import sysconfig

from timing import LIFTCHECK, PROJECT, job, medians, show

BASELINE = "import click, yaml, pydantic\nclass Model(pydantic.BaseModel):\n    value: float"
COMPLETE_LIFT = "passenger-lift-630"
MOST_BASELINES = 2


def main() -> float:
    """Gives the seconds of one cold check of a complete lift, by which the other targets are set."""
    # As pip does on installing. Without it the baseline would be slow, and every ratio would look good.
    for folder in (PROJECT / "checker", sysconfig.get_path("purelib")):
        compileall.compile_dir(folder, quiet=2)
    jobs = {"baseline": job([sys.executable, "-c", BASELINE], 0)}
    for fixture in sorted((PROJECT / "fixtures").glob("*.yaml")):
        jobs[fixture.stem] = job([LIFTCHECK, "check", fixture], 0, 1, 3)  # any verdict
    seconds = medians(jobs, 15)
    baseline = seconds.pop("baseline")
    show("Baseline process", f"{baseline:.2f} s")
    for name, own in seconds.items():
        figure = f"{own:.2f} s, {own / baseline:.2f} x"
        show(f"Cold check of {name}", figure, f"at most {MOST_BASELINES} x", is_met=own <= MOST_BASELINES * baseline)
    return seconds[COMPLETE_LIFT]


if __name__ == "__main__":
    main()
