"""The verdict of every combination of some inputs."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, reduce
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from checker.engine.arrays.lanes import Array
from checker.engine.results import Status, Verdict
from checker.engine.statuses import FAIL, MISSING_INPUT, PASS, STATUSES, WAIVED
from checker.errors import DesignError, Problem
from checker.language import say
from checker.run.options import File, Names, Options
from checker.run.prepare import Job, Source, prepare
from checker.run.single import run_check
from checker.studies.sweeps.axes import Axis
from checker.studies.sweeps.blocks import Block, blocks_of, require_apart
from checker.studies.sweeps.variations import Values, axis_of

INVALID = "invalid"  # the values contradict one another, so a check would refuse the design
VERDICTS = (Verdict.CONFORMS, Verdict.INCOMPLETE, Verdict.DOES_NOT_CONFORM, INVALID)
MOST_VARIANTS = 1_000_000_000


def sweep(
    path_or_mapping: File | Mapping[str, Any],
    vary: Mapping[str, Values] | Iterable[tuple[str, Values]],
    standards: Names = None,
    select: Names = None,
    **options: Any,
) -> "Sweep":
    """Check every combination of some values of a design's fields. The options are those of `check`.

    `vary` maps field paths to "start:stop:count", to "a,b,c" or to a list of values.
    """
    variations = vary.items() if isinstance(vary, Mapping) else vary
    return sweep_of(path_or_mapping, variations, Options(standards, select, **options))


def sweep_of(source: Source, variations: Iterable[tuple[str, Values]], options: Options) -> "Sweep":
    job = prepare(source, options)
    notices = run_check(job).notices  # the design itself must be usable
    axes = [axis_of(name, values, job) for name, values in variations]
    require_apart(axes, job.design)
    if not axes:
        raise DesignError(Problem(say("nothing is varied"), say("Write a,b,c or start:stop:count."), field="--vary"))
    if math.prod(map(len, axes)) > MOST_VARIANTS:
        message = say("there are more than {most} combinations", most=MOST_VARIANTS)
        raise DesignError(Problem(message, say("Take fewer values."), field="--vary"))
    return Sweep(job, axes, notices)


class Variant(NamedTuple):
    values: dict[str, Any]  # as `--set` and `overrides` take them
    verdict: str
    rule: str | None  # the worst failed requirement; else one that is unchecked, or waived; else the most utilised
    subject: str | None
    status: Status | None  # of that rule
    utilisation: float | None


class Governing(NamedTuple):
    """For each variant of a block."""

    outcome: Array  # its index, or -1
    status: Array
    utilisation: Array


@dataclass
class Summary:
    """Counts of variants."""

    verdicts: Counter[str] = field(default_factory=Counter)
    failures: Counter[str] = field(default_factory=Counter)  # by requirement
    unchecked: Counter[str] = field(default_factory=Counter)  # by requirement: missing, out of range or in error
    waived: int = 0  # of those that conform, how many do so only by a waiver
    covered: int = 0  # of those that conform, how many have a deviation that a certificate covers, and no waiver

    def add(self, block: Block) -> None:
        verdicts = verdicts_of(block)
        for verdict, count in zip(VERDICTS, np.bincount(verdicts.ravel(), minlength=4).tolist(), strict=True):
            self.verdicts[verdict] += count
        self.failures += _counted(block, _by_rule(block, FAIL, FAIL))
        self.unchecked += _counted(block, _by_rule(block, MISSING_INPUT, FAIL - 1))
        waived, covered = (int(np.count_nonzero(where & (verdicts == 0))) for where in waived_and_covered(block))
        self.waived += waived
        self.covered += covered


def waived_and_covered(block: Block) -> tuple[Array, Array]:
    """Where a waiver closes some requirement's failure, and where only certificates do."""
    closed = [outcome for outcome in block.outcomes if outcome.is_requirement and (outcome.status == WAIVED).any()]
    waived = reduce(np.logical_or, ((each.status == WAIVED) & ~each.is_covered for each in closed), np.False_)
    return waived, reduce(np.logical_or, (each.is_covered for each in closed), np.False_) & ~waived


def _by_rule(block: Block, lowest: Array, highest: Array) -> dict[str, Array]:
    """Where each requirement has one of these statuses."""
    found: dict[str, Array] = {}
    for outcome in block.outcomes:
        if outcome.is_requirement and (where := (outcome.status >= lowest) & (outcome.status <= highest)).any():
            found[outcome.rule.id] = found.get(outcome.rule.id, False) | where
    return found


def _counted(block: Block, masks: dict[str, Array]) -> Counter[str]:
    usable = np.broadcast_to(~block.refused, block.shape)
    return Counter({rule: int(np.count_nonzero(where & usable)) for rule, where in masks.items()})


class Sweep:
    """Iterate over it for each variant, or read `summary`. Either works through the combinations afresh, in blocks."""

    def __init__(self, job: Job, axes: Sequence[Axis], notices: Sequence[str] = ()) -> None:
        self.job = job
        self.notices = notices
        self.axes = axes

    def __len__(self) -> int:
        return math.prod(map(len, self.axes))

    def __iter__(self) -> Iterator[Variant]:
        return (variant for block in self.blocks() for variant in self.variants_in(block))

    def blocks(self) -> Iterator[Block]:
        for block in blocks_of(self.job, self.axes):
            strict = [outcome._replace(is_requirement=True) for outcome in block.outcomes]
            yield block._replace(outcomes=strict) if self.job.selection.strict else block

    @cached_property
    def summary(self) -> Summary:
        return SweepPass(self, self.blocks()).summary()

    def variants_in(self, block: Block) -> Iterator[Variant]:
        names = [axis.name for axis in self.axes]
        labels = product(
            *([axis.label(at) for at in each] for axis, each in zip(self.axes, block.indices, strict=True))
        )
        columns = (array.ravel().tolist() for array in (verdicts_of(block), *governing_in(block)))
        for values, verdict, index, status, utilisation in zip(labels, *columns, strict=True):
            governing = block.outcomes[index] if index >= 0 else None
            yield Variant(
                dict(zip(names, values, strict=True)),
                VERDICTS[verdict],
                governing and governing.rule.id,
                governing and governing.subject,
                STATUSES[status],
                None if math.isnan(utilisation) else utilisation,
            )


class SweepPass:
    """One pass through a sweep, from which both a file and the summary are made."""

    def __init__(self, sweep: Sweep, blocks: Iterable[Block]) -> None:
        self.sweep = sweep
        self._blocks = iter(blocks)
        self._summary = Summary()

    def blocks(self) -> Iterator[Block]:
        """Those that have not been taken yet."""
        for block in self._blocks:
            self._summary.add(block)
            yield block

    def summary(self) -> Summary:
        """Of every block, taken or not."""
        for block in self._blocks:
            self._summary.add(block)
        return self._summary


def verdicts_of(block: Block) -> Array:
    """Indices into VERDICTS."""
    worst = np.uint8(0)
    # The small arrays first, so that few steps work on the whole block.
    for status in sorted((outcome.status for outcome in block.outcomes if outcome.is_requirement), key=np.size):
        worst = np.maximum(worst, status)
    verdicts = np.where(block.refused, 3, np.where(worst == FAIL, 2, (worst >= MISSING_INPUT) | (worst < WAIVED)))
    return np.broadcast_to(verdicts, block.shape)


def governing_in(block: Block) -> Governing:
    highest, governing = np.asarray(-2.0), Governing(np.int32(-1), np.uint8(0), np.nan)
    requirements = [pair for pair in enumerate(block.outcomes) if pair[1].is_requirement]
    for at, outcome in sorted(requirements, key=lambda pair: np.size(pair[1].utilisation)):
        # A pass has a utilisation of 1 at most, so every other status ranks above it.
        status, share = outcome.status, np.fmax(outcome.utilisation, -1.0)
        by_status = [status == FAIL, status >= MISSING_INPUT, status == WAIVED, status == PASS]
        rank = np.select(by_status, [5 + share, 3.0, 2.0, share], -2.0)
        if (is_higher := rank > highest).any():
            highest = np.where(is_higher, rank, highest)
            own = (np.int32(at), status, outcome.utilisation)
            governing = Governing(*(np.where(is_higher, new, old) for new, old in zip(own, governing, strict=True)))
    blanks = zip((-1, 0, np.nan), governing, strict=True)
    return Governing(*(np.broadcast_to(np.where(block.refused, *pair), block.shape) for pair in blanks))
