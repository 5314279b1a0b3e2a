"""How a check grows with the number of parts, and what it costs to refuse a file that is made to exhaust it."""

import tempfile
import zipfile
from pathlib import Path

from timing import LIFTCHECK, PROJECT, checked_run, medians, show

import checker

BEAM = {"section": "IPE 200", "material": "S275", "length": "3 m", "supports": "pinned", "cycles": "1000"}
BOLTS = {"count": "4", "size": "M16", "grade": "8.8", "shear": "20 kN", "tension": "10 kN"}


def assembly(parts: int) -> dict[str, object]:
    """Half beams, each with a load of its own, and half bolted joints."""
    loads = ({"hoist": {"force": f"= {5000 + n} kg * g / 10", "at": "1 m"}} for n in range(parts // 2))
    return {
        "kind": "assembly",
        "steel_method": "asd",
        "members": {f"beam_{n}": BEAM | {"loads": load} for n, load in enumerate(loads)},
        "bolts": {f"joint_{n}": BOLTS for n in range(parts // 2)},
    }


def growth() -> None:
    small, large = assembly(100), assembly(1000)
    # The small one ten times over, so that both runs are long enough to meet the same noise.
    jobs = {
        "100": lambda: [checker.check(small).verdict for _ in range(10)],
        "1000": lambda: [checker.check(large).verdict],
    }
    seconds = medians(jobs, 3)
    ratio = seconds["1000"] / (seconds["100"] / 10)
    figure = f"{seconds['1000']:.2f} s, {ratio:.1f} x"
    show("Checking 1 000 parts, against 100", figure, "at most 12 x", is_met=ratio <= 12)


def write_bombs(folder: Path) -> dict[str, Path]:
    aliases = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    texts = {"aliases.yaml": "a0: &a0 [x]\n" + aliases}
    texts |= dict.fromkeys(("brackets.yaml", "brackets.json"), "[" * 100_000 + "]" * 100_000)
    texts["formula.yaml"] = f"kind: assembly\nrequired_factor: = {'(' * 100_000}1{')' * 100_000}\n"
    for name, text in texts.items():
        (folder / name).write_text(text)
    with zipfile.ZipFile(folder / "gigabyte.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<workbook/>")
        with archive.open("xl/sharedStrings.xml", "w") as stream:
            for _ in range(1000):
                stream.write(b" " * 10**6)
    return {file.name: file for file in sorted(folder.iterdir())}


def refusals() -> None:
    checked_run([LIFTCHECK, "check", PROJECT / "fixtures" / "lifting-beam.yaml"], 0)  # stores the rules, if edited
    with tempfile.TemporaryDirectory() as folder:
        for name, file in write_bombs(Path(folder)).items():
            seconds, megabytes, _ = checked_run([LIFTCHECK, "check", file], 2)
            figure = f"{seconds:.2f} s, {megabytes:.0f} MB"
            show(f"Refusing {name}", figure, "within 2 s and 300 MB", is_met=seconds <= 2 and megabytes <= 300)


if __name__ == "__main__":
    refusals()
    growth()
