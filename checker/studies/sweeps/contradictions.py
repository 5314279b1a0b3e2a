"""Find the variants that a check would refuse: those whose values are each plausible, yet contradict one another."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.engine.arrays.lanes import ERROR, Array, lanes_of
from checker.engine.arrays.operations import are_close
from checker.engine.calculation import Calculation
from checker.engine.claims import audit_claims
from checker.engine.formulas import formula_faults
from checker.engine.waivers import waivers_of
from checker.errors import DesignError
from checker.expressions.operations import TOLERANCE
from checker.expressions.tree import Path
from checker.model.design import Design
from checker.model.fields.formulas import Formula
from checker.model.fields.relations import Ordered, Relation, relations_of
from checker.model.fields.schema import readers_along
from checker.model.fields.sections import One, Section
from checker.model.fields.values import PartPath
from checker.model.machine import model_of
from checker.rulebook.definitions import Rulebook
from checker.studies.sweeps.axes import DIGITS, Axis


class Contradictions:
    """Tests the relations of every section that holds one of the axes or one of the design's formulas."""

    def __init__(self, design: Design, axes: Sequence[Axis]) -> None:
        self.varied = [*(axis.owner for axis in axes), *design.formulas]
        model = model_of(design.kind)
        sections: dict[Path, type[Section]] = {(): model}
        sections |= {
            path: reader.model
            for field in self.varied
            for path, reader in readers_along(model, field)
            if isinstance(reader, One) and not reader.field.item and path != field
        }
        self.relations = [(path, relation) for path, each in sections.items() for relation in relations_of(each)]

    def among(self, calculation: Calculation) -> Array:
        """For the variants that the calculation spans, whether each is refused."""
        stated = calculation.design.values
        refused = np.False_
        for section, relation in self.relations:
            if not section or isinstance(stated.get(section), tuple):  # an axis may have replaced a formula's section
                refused = refused | self._breaks(section, relation, calculation)
        return refused

    def _breaks(self, section: Path, relation: Relation, calculation: Calculation) -> Array:
        read: dict[Path, Any] = {}
        values = relation.values(lambda field: read.setdefault(field, self._value(section + field, calculation)))
        columns = {field: value for field, value in read.items() if isinstance(value, np.ndarray)}
        if not columns:
            return np.bool_(relation.breach(*values) is not None)
        if isinstance(relation, Ordered):
            return _out_of_order(relation, *values)
        spread = np.broadcast_arrays(*columns.values())
        flags = []
        for variant in zip(*(column.ravel().tolist() for column in spread), strict=True):
            read.update(zip(columns, variant, strict=True))
            flags.append(relation.breach(*relation.values(read.get)) is not None)
        return np.reshape(flags, spread[0].shape)

    def _value(self, path: Path, calculation: Calculation) -> Any:
        """What the design states, or an array if it may differ between variants: NaN where a formula has no value."""
        stated = calculation.design.values.get(path)
        if not (isinstance(stated, float | bool | str) and any(_is_within(path, field) for field in self.varied)):
            return stated
        lanes = lanes_of(calculation.fact(path, {}).value)
        if not isinstance(stated, Formula):
            return np.asarray(lanes.value)
        is_count = calculation.book.schema[calculation.pattern(path)].whole
        return np.where(lanes.causes, np.nan, np.round(lanes.value) if is_count else lanes.value)


def _out_of_order(relation: Ordered, lesser: Array, greater: Array) -> Array:
    if lesser is None or greater is None:
        return np.False_
    lesser = relation.times * lesser
    is_equal = are_close(lesser, greater)
    return np.where(is_equal, relation.strict, lesser > greater)


def has_every_named_part(design: Design, book: Rulebook) -> bool:
    """Whether the design has every part that its references, formulas, waivers and claims name."""
    if any(isinstance(value, PartPath) and value not in design.values for value in design.values.values()):
        return False
    calculation = Calculation(book, design, next(iter(book.standards), ""))
    if formula_faults(calculation):
        return False
    try:
        waivers_of(calculation)
        audit_claims([calculation], (), (), quantities=False)
    except DesignError:
        return False
    return True


def implausible_formulas(calculation: Calculation) -> Array:
    """Where one of the design's own formulas has no value, or one that could not have been typed."""
    refused = np.False_
    for path in calculation.design.formulas:
        lanes = lanes_of(calculation.fact(path, {}).value)
        field, size = calculation.book.schema[calculation.pattern(path)], np.abs(lanes.value)
        outside = (lanes.value < field.low - TOLERANCE * size) | (lanes.value > field.high + TOLERANCE * size)
        if field.whole:
            outside = outside | (np.abs(lanes.value - np.round(lanes.value)) > size * 10.0**-DIGITS)
        refused = refused | np.where(lanes.causes, (lanes.causes & ERROR) != 0, outside)
    return refused


def _is_within(path: Path, section: Path) -> bool:
    return path[: len(section)] == section
