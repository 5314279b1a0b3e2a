"""Mistype each number of the conforming fixtures by factors of 10 and 1 000, and list the errors that still conform.

Such an error is called a slip. Slips that have been reviewed are left out: they are in tests/properties/slips, whose
README gives their form.
"""

import argparse
import re
import sys
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

PROJECT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(PROJECT))

import yaml

from checker.engine.results import Verdict
from checker.errors import DesignError
from checker.run.prepare import Job, prepare
from checker.run.single import run_check

REVIEWED = PROJECT / "tests" / "properties" / "slips"
FIXTURES = (
    "passenger-lift-630",
    "passenger-lift-1000",
    "mrl-lift-630",
    "machine-below-630",
    "stair-chair",
    "two-fall-hoist",
    "lifting-table",
    "lifting-beam",
)
FACTORS = {"x10": Decimal(10), "x1000": Decimal(1000), "/10": Decimal("0.1"), "/1000": Decimal("0.001")}
_QUANTITY = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(\s+\S.*|)")


class Slip(NamedTuple):
    fixture: str
    field: str
    factor: str
    typed: str

    def __str__(self) -> str:
        return f"{self.fixture}: {self.field} {self.factor} ({self.typed})"


class Entry(NamedTuple):
    """One reviewed slip."""

    file: str
    kinds: tuple[str, ...]
    field: str
    factor: str

    def covers(self, slip: Slip) -> bool:
        names, own = slip.field.split("."), self.field.split(".")
        is_field = len(names) == len(own) and all(each in ("*", name) for each, name in zip(own, names, strict=True))
        is_kind = not self.kinds or job_of(slip.fixture).design.kind in self.kinds
        return self.factor == slip.factor and is_field and is_kind

    def __str__(self) -> str:
        return f"{self.file}: {self.field} {self.factor}"


@cache
def job_of(fixture: str) -> Job:
    return prepare(PROJECT / "fixtures" / f"{fixture}.yaml")


def slips_of(fixture: str) -> Iterator[Slip]:
    design = job_of(fixture).design
    for path, text in _scalars(design.document.data, ()):
        is_number = isinstance(design.values.get(path), float) and path != ("format",)
        if is_number and (typed := _QUANTITY.fullmatch(text)) and Decimal(typed[1]):
            for name, factor in FACTORS.items():
                yield Slip(fixture, ".".join(path), name, f"{(Decimal(typed[1]) * factor).normalize():f}{typed[2]}")


def _scalars(data: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(data, Mapping):
        for name, inner in data.items():
            yield from _scalars(inner, (*path, name))
    elif isinstance(data, str):
        yield path, data


def conforms(slip: Slip) -> bool:
    try:
        return run_check(job_of(slip.fixture).changed({slip.field: slip.typed})).verdict == Verdict.CONFORMS
    except DesignError:
        return False


@cache
def reviewed() -> tuple[Entry, ...]:
    entries = []
    for file in sorted(REVIEWED.glob("*.yaml")):
        content = yaml.safe_load(file.read_text("utf-8"))
        for group in (*content.get("safe", ()), *content.get("unrevealed", ())):
            if not group.get("why"):
                raise ValueError(f"{file.name}: the slips of {', '.join(group['slips'])} have no reason")
            kinds = tuple(content.get("kinds", ()))
            entries += [
                Entry(file.name, kinds, field, factor) for field, own in group["slips"].items() for factor in own
            ]
    return tuple(entries)


def is_reviewed(slip: Slip) -> bool:
    return any(entry.covers(slip) for entry in reviewed())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fixtures", nargs="*", help="names of conforming fixtures; all if omitted")
    parser.add_argument("--fields", nargs="+", default=[""], help="only the fields that start so")
    asked = parser.parse_args()
    fixtures = [Path(name).stem for name in asked.fixtures] or FIXTURES
    if failing := [name for name in fixtures if run_check(job_of(name)).verdict != Verdict.CONFORMS]:
        sys.exit(f"these fixtures do not conform as they stand: {', '.join(failing)}")
    every = [slip for name in FIXTURES for slip in slips_of(name)]
    tried = [slip for slip in every if slip.fixture in fixtures and slip.field.startswith(tuple(asked.fields))]
    conforming = list(filter(conforms, tried))
    open_slips = [slip for slip in conforming if not is_reviewed(slip)]
    possibly_needed = [*conforming, *set(every).difference(tried)]
    stale = [entry for entry in reviewed() if not any(map(entry.covers, possibly_needed))]
    print(*open_slips, *(f"stale: {entry}" for entry in stale), sep="\n")
    print(f"{len(conforming)} of {len(tried)} slips conform; {len(open_slips)} of them are not reviewed")
    sys.exit(bool(open_slips or stale))


if __name__ == "__main__":
    main()
