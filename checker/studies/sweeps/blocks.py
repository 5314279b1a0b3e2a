"""Go through every combination of some axes, a block of lanes at a time, so that memory stays bounded."""

import math
from collections.abc import Iterator, Sequence
from itertools import permutations, product
from typing import NamedTuple

import numpy as np

from checker.engine.arrays.lanes import Array, Lanes, along
from checker.engine.arrays.outcomes import LaneCalculation, Outcome
from checker.engine.arrays.waived import outcomes_after_waivers
from checker.engine.calculation import Calculation
from checker.engine.trace import Fact
from checker.engine.waivers import waivers_of
from checker.errors import DesignError, Problem
from checker.expressions.tree import Path
from checker.language import say
from checker.model.design import Design
from checker.model.fields.schema import ANY_NAME, pattern_of
from checker.readers.overrides import says_none
from checker.run.prepare import Job
from checker.studies.sweeps.axes import Axis, Strand, raw_at
from checker.studies.sweeps.contradictions import Contradictions, has_every_named_part, implausible_formulas

MOST_LANES = 100_000


class Block(NamedTuple):
    indices: list[Sequence[int]]  # of each axis; the block is their product
    refused: Array  # where a check would refuse the variant as input
    outcomes: list[Outcome]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(map(len, self.indices))

    @property
    def size(self) -> int:
        return math.prod(self.shape)


def blocks_of(job: Job, axes: Sequence[Axis]) -> Iterator[Block]:
    require_apart(axes, job.design)
    contradictions = Contradictions(job.design, axes)
    for strands in product(*(axis.strands for axis in axes)):
        design = shaped(job, axes, strands)
        is_usable = has_every_named_part(design, job.book)
        waivers = waivers_of(Calculation(job.book, design, "")) if is_usable else []
        for parts in _slices([len(strand.indices) for strand in strands]):
            indices = [strand.indices[part] for strand, part in zip(strands, parts, strict=True)]
            inputs = input_facts(axes, strands, parts)
            refused = np.bool_(not is_usable)
            outcomes: list[Outcome] = []
            for edition in (job.editions or ("",)) if is_usable else ():
                calculation = LaneCalculation(job.book, design, edition)
                calculation.facts.update(inputs)
                with np.errstate(all="ignore"):  # what is not finite becomes an error in its own lane
                    refused = refused | implausible_formulas(calculation) | contradictions.among(calculation)
                    for rule in job.rules:
                        outcomes += outcomes_after_waivers(rule, calculation, waivers, strict=job.selection.strict)
            yield Block(indices, refused, outcomes)


def input_facts(axes: Sequence[Axis], strands: Sequence[Strand], parts: Sequence[slice]) -> dict[Path, Fact]:
    return {
        path: Fact(path, Lanes(along(column, at, len(axes))))  # type: ignore[arg-type]
        for at, axis in enumerate(axes)
        for path, column in axis.columns(strands[at], parts[at]).items()
    }


def require_apart(axes: Sequence[Axis], design: Design) -> None:
    for one, other in permutations(axes, 2):
        if other.owner[: len(one.owner)] == one.owner:
            message = say("{field} is already varied by --vary {other}", field=other.name, other=one.name)
            raise DesignError(Problem(message, say("Give one of them."), design.document.file, None, "--vary"))


def shaped(job: Job, axes: Sequence[Axis], strands: Sequence[Strand]) -> Design:
    """The design with the fields that these strands give it."""

    # As with --set, a field under a `none` takes the place of that word, and of all that it stood for.
    sections = (axis.owner[:length] for axis in axes for length in range(1, len(axis.owner)))
    replaced = [axis.owner for axis in axes]
    replaced += [section for section in sections if says_none(raw_at(job.design.document.data, section))]

    def is_kept(path: tuple[str, ...]) -> bool:
        return not any(path[: len(owner)] == owner for owner in replaced)

    values = {path: value for path, value in job.design.values.items() if is_kept(path)}
    for axis, strand in zip(axes, strands, strict=True):
        values |= strand.fixed
        for length in range(1, len(axis.owner)):
            section, name = axis.owner[:length], axis.owner[length]
            names = values.get(section)
            if pattern_of((*section, name), job.book.schema)[-1] == ANY_NAME:
                values[section] = list(dict.fromkeys([*(names if isinstance(names, list) else ()), name]))
            else:
                values[section] = section
    formulas = {path: tree for path, tree in job.design.formulas.items() if is_kept(path)}
    # A claim or a waiver may outlive a part that an option removes.
    document = job.design.document
    document = document._replace(overridden=(*document.overridden, *(axis.path for axis in axes)))
    return job.design._replace(values=values, formulas=formulas, document=document)


def _slices(lengths: list[int]) -> Iterator[tuple[slice, ...]]:
    """Blocks in the order of the rows of a table: the last axes whole, the one before them in parts."""
    steps = [max(1, MOST_LANES // math.prod(lengths[at + 1 :])) for at in range(len(lengths))]
    for starts in product(*(range(0, length, step) for length, step in zip(lengths, steps, strict=True))):
        yield tuple(slice(start, start + step) for start, step in zip(starts, steps, strict=True))
