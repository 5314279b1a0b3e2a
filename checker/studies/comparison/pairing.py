"""Match each design of one report with the same design in the other report."""

from collections.abc import Callable
from pathlib import PureWindowsPath

from checker.studies.comparison.snapshot import Snapshot

Pair = tuple[Snapshot | None, Snapshot | None]

# The most reliable key comes first. A Windows path splits at both slashes, so paths from any system can be matched.
_MARKS: tuple[Callable[[Snapshot], object], ...] = (
    lambda design: PureWindowsPath(design.file).parts,
    lambda design: design.name,
    lambda design: PureWindowsPath(design.file).name,
)


def pair_designs(old: list[Snapshot], new: list[Snapshot]) -> list[Pair]:
    """By path, then by name, then by file name, where only one on each side has it. The rest stand alone."""
    if len(old) == len(new) == 1:
        return [(old[0], new[0])]
    befores, afters = dict(enumerate(old)), dict(enumerate(new))
    partners: dict[int, Snapshot] = {}
    for mark in _MARKS:
        olds, news = _by_mark(befores, mark), _by_mark(afters, mark)
        for marked, indices in olds.items():
            if marked and len(indices) == 1 == len(news.get(marked, ())):
                partners[indices[0]] = afters.pop(news[marked][0])
                del befores[indices[0]]
    pairs: list[Pair] = [(before, partners.get(index)) for index, before in enumerate(old)]
    return pairs + [(None, after) for after in afters.values()]


def _by_mark(designs: dict[int, Snapshot], mark: Callable[[Snapshot], object]) -> dict[object, list[int]]:
    indices: dict[object, list[int]] = {}
    for index, design in designs.items():
        indices.setdefault(mark(design), []).append(index)
    return indices
