"""Every benchmark in one run, so that the ratios compare like with like."""

import cold_start
import large_inputs
import long_reports
import many_files
import sweep
import warm_check
from timing import LIFTCHECK, PROJECT, job, medians, show


def suggest(cold_seconds: float) -> None:
    command = job([LIFTCHECK, "suggest", PROJECT / "fixtures" / "goods-lift-640.yaml"], 0)
    seconds = medians({"suggest": command}, 3)["suggest"]
    figure = f"{seconds:.1f} s, {seconds / cold_seconds:.1f} x"
    show("suggest on the goods lift", figure, "at most 10 x", is_met=seconds <= 10 * cold_seconds)


if __name__ == "__main__":
    cold_seconds = cold_start.main()
    many_files.main(cold_seconds)
    warm_check.main(cold_seconds)
    sweep.main(cold_seconds)
    suggest(cold_seconds)
    large_inputs.refusals()
    large_inputs.growth()
    long_reports.waived_parts()
    long_reports.many_reports()
