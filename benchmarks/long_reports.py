"""How a report grows: in time with a design's waived parts, and in memory with the number of files."""

import json
import shutil
import tempfile
from pathlib import Path

from large_inputs import BEAM
from timing import LIFTCHECK, PROJECT, checked_run, job, medians, show

MOST_TIMES_AS_LONG = 12  # for ten times the parts
MOST_MEGABYTES = 300


def waived_beams(count: int) -> dict[str, object]:
    """Each sags about 1.2 mm under a load of its own, where 0.5 mm is allowed, and has a waiver for that."""
    loads = ({"hoist": {"force": f"{10_000 + n} N", "at": "1 m"}} for n in range(count))
    members = {f"beam_{n}": BEAM | {"loads": load, "deflection_limit": "0.5 mm"} for n, load in enumerate(loads)}
    waivers = [{"rule": "member.deflection", "subject": f"members.{name}", "reason": "Accepted"} for name in members]
    return {"kind": "assembly", "steel_method": "asd", "members": members, "waivers": waivers}


def waived_parts(few: int = 200, rounds: int = 3) -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = {str(count): Path(folder, f"{count}.json") for count in (few, 10 * few)}
        for count, file in files.items():
            file.write_text(json.dumps(waived_beams(int(count))))
        for form in ("text", "csv"):
            jobs = {count: job([LIFTCHECK, "check", file, "--format", form], 0) for count, file in files.items()}
            short, long = medians(jobs, rounds).values()
            show(
                f"{10 * few} failing, waived parts as {form}, against {few}",
                f"{long:.2f} s, {long / short:.1f} x",
                f"at most {MOST_TIMES_AS_LONG} x",
                is_met=long <= MOST_TIMES_AS_LONG * short,
            )


def many_reports(count: int = 1000) -> None:
    with tempfile.TemporaryDirectory() as folder:
        designs = Path(folder, "range")
        designs.mkdir()
        for number in range(count):
            shutil.copy(PROJECT / "fixtures" / "passenger-lift-630.yaml", designs / f"lift-{number:04}.yaml")
        # The second JSON has to recognise the first, which is as long, before it may replace it.
        for title, name in (("JSON", "all.json"), ("JSON again", "all.json"), ("JUnit", "all.xml")):
            seconds, megabytes, _ = checked_run([LIFTCHECK, "check", designs, "-o", Path(folder, name)], 0)
            figure, target = f"{seconds:.1f} s, {megabytes:.0f} MB", f"under {MOST_MEGABYTES} MB"
            show(f"{title} for {count} files", figure, target, is_met=megabytes < MOST_MEGABYTES)


if __name__ == "__main__":
    waived_parts()
    many_reports()
