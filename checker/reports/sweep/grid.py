"""The variants of two axes, gathered into few enough cells to draw."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from checker.studies.sweeps.blocks import Block
from checker.studies.sweeps.sweep import governing_in, verdicts_of, waived_and_covered

MOST_CELLS = 100  # along each side
# A cell that stands for several variants shows the last of these that any of them has.
KINDS = ("conforms", "covered", "waived", "invalid", "incomplete", "does_not_conform")
_KIND_OF_VERDICT = np.array([0, 4, 5, 3])
_RULES = 1 << 20


class Run(NamedTuple):
    """Neighbouring cells of a row that are alike."""

    column: int
    row: int
    length: int
    kind: str
    rule: str


class Grid:
    def __init__(self, lengths: tuple[int, int]) -> None:
        self.lengths = lengths
        self.columns, self.rows = (min(length, MOST_CELLS) for length in lengths)
        self._cells = np.zeros((self.columns, self.rows), np.int64)  # the kind, and below it the governing rule
        self._rules = {"": 0}

    def add(self, block: Block) -> None:
        governing, kinds = governing_in(block), _KIND_OF_VERDICT[verdicts_of(block)]
        waived, covered = waived_and_covered(block)
        kinds = np.where(kinds == 0, np.where(waived, KINDS.index("waived"), covered * KINDS.index("covered")), kinds)
        rules = np.array([*(self._rules.setdefault(each.rule.id, len(self._rules)) for each in block.outcomes), 0])
        places = (
            np.asarray(indices) * cells // length
            for indices, cells, length in zip(block.indices, self._cells.shape, self.lengths, strict=True)
        )
        np.maximum.at(self._cells, np.ix_(*places), kinds * _RULES + rules[governing.outcome])

    def indices_in(self, axis: int, cell: int, cells: int = 1) -> range:
        """Of the values that some neighbouring cells stand for."""
        length, count = self.lengths[axis], self._cells.shape[axis]
        return range(-(-cell * length // count), -(-(cell + cells) * length // count))

    def runs(self) -> Iterator[Run]:
        rules = list(self._rules)
        for row, codes in enumerate(self._cells.T.tolist()):
            column = 0
            for code, alike in groupby(codes):
                length = len(list(alike))
                yield Run(column, row, length, KINDS[code // _RULES], rules[code % _RULES])
                column += length
