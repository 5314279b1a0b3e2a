"""Find the variants that a check would refuse: those whose values are each plausible, yet contradict one another."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from types import CodeType, FunctionType
from typing import Any, NamedTuple

import numpy as np

from checker.engine.arrays.lanes import ERROR, Array, along, lanes_of
from checker.engine.calculation import Calculation
from checker.engine.claims import audit_claims
from checker.engine.formulas import formula_faults
from checker.engine.waivers import waivers_of
from checker.errors import DesignError, UnreadableError
from checker.expressions.operations import TOLERANCE
from checker.expressions.tree import Path
from checker.model.design import Design
from checker.model.fields.schema import readers_along
from checker.model.fields.sections import Catalogs, One, Section
from checker.model.fields.values import PartPath
from checker.model.machine import model_of
from checker.readers.overrides import with_value, with_values
from checker.rulebook.definitions import Rulebook
from checker.studies.sweeps.axes import DIGITS, Axis, raw_at
from checker.units import read_unit

# With these a validator can read a field without naming it.
_INDIRECT = {"vars", "__dict__", "dict", "model_dump", "model_fields", "model_fields_set"}
_MOST_REMEMBERED = 100_000


class _Check(NamedTuple):
    section: Path
    reader: One
    fields: list[Path]  # those that its validators may read, of the axes and the design's formulas
    known: dict[tuple[Any, ...], bool]


class Contradictions:
    """Runs each section's own validators, over only those axes and formulas whose fields they name."""

    def __init__(self, design: Design, axes: Sequence[Axis], catalogs: Catalogs) -> None:
        self.design, self.axes, self.catalogs = design, axes, catalogs
        self.axis_of = {axis.owner: at for at, axis in enumerate(axes)}
        fields = [*self.axis_of]
        fields += [path for path in design.formulas if not any(_is_within(path, owner) for owner in self.axis_of)]
        model = model_of(design.kind)
        sections: dict[Path, One] = {(): One(model, "")}
        sections |= {
            path: reader
            for field in fields
            for path, reader in readers_along(model, field)
            if isinstance(reader, One) and path != field
        }
        self.checks: list[_Check] = []
        for path in sorted(sections, key=len, reverse=True):
            names = _names_read_by(sections[path].model)
            read = {field for field in fields if _is_within(field, path) and self._may_read(names, path, field)}
            # Reading a section reads those within it, which must not be given half of a variant.
            inner = [set(check.fields) for check in self.checks if _is_within(check.section, path)]
            for _ in inner:
                read = read.union(*(others for others in inner if others & read))
            if read:
                self.checks.append(_Check(path, sections[path], sorted(read), {}))

    def _may_read(self, names: set[str], section: Path, field: Path) -> bool:
        # A value that is not there yet may bring its sections with it, and a part brings all its fields.
        is_one_value = isinstance(self.design.values.get(field), float | bool | str)
        return bool(names & _INDIRECT) or (field[len(section)] in names and (field[-1] in names or not is_one_value))

    def among(self, indices: Sequence[Sequence[int]], calculation: Calculation) -> Array:
        """For the variants that these indices of the axes span, whether each is refused."""
        refused = np.False_
        for check in self.checks:
            columns = np.broadcast_arrays(*(self._column(field, indices, calculation) for field in check.fields))
            flags = []
            for chosen in zip(*(column.ravel().tolist() for column in columns), strict=True):
                if chosen not in check.known:
                    written = self._written(check, chosen, calculation)
                    check.known[chosen] = _is_refused(check.reader, written, self.catalogs)
                flags.append(check.known[chosen])
            if len(check.known) > _MOST_REMEMBERED:
                check.known.clear()
            refused = refused | np.reshape(flags, columns[0].shape)
        return refused

    def _column(self, field: Path, indices: Sequence[Sequence[int]], calculation: Calculation) -> Array:
        """The indices of an axis, or the values of a formula: infinite where it has none."""
        if (at := self.axis_of.get(field)) is not None:
            return along(indices[at], at, len(indices))
        lanes = lanes_of(calculation.fact(field, {}).value)
        return np.where(lanes.causes, np.inf, lanes.value)

    def _written(self, check: _Check, chosen: Sequence[Any], calculation: Calculation) -> object:
        written = raw_at(self.design.document.data, check.section)
        for field, value in zip(check.fields, chosen, strict=True):
            if field in self.axis_of:
                axis = self.axes[self.axis_of[field]]
                written = with_value(written, axis.path[len(check.section) :], axis.label(value))
            elif value != np.inf:
                unit = calculation.book.schema[calculation.pattern(field)].unit
                typed = f"{read_unit(unit).from_si(value):.{DIGITS}g} {unit}"
                written = with_values(written, {field[len(check.section) :]: typed})
        return written


def holds_together(design: Design, book: Rulebook) -> bool:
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


def _is_refused(reader: One, written: object, catalogs: Catalogs) -> bool:
    try:
        reader.read(written, catalogs)
    except (UnreadableError, ValueError):
        return True
    return False


@cache
def _names_read_by(model: type[Section]) -> set[str]:
    validators = [validator.func for validator in model.__pydantic_decorators__.model_validators.values()]
    methods = [
        method
        for method in vars(model).values()
        if isinstance(method, FunctionType) and method.__module__ == model.__module__
    ]
    return {name for each in validators + methods for name in _names_in(each, each.__code__)}


def _names_in(function: Callable[..., Any], code: CodeType) -> Iterator[str]:
    """Every attribute name and text in a function, and in the constants and functions of its module that it uses."""
    for name in code.co_names:
        yield name
        used = function.__globals__.get(name)
        if isinstance(used, FunctionType) and used is not function:
            yield from _names_in(used, used.__code__)
        elif isinstance(used, tuple | list | set | frozenset | dict):
            yield from repr(used).replace("'", " ").split()
    for constant in code.co_consts:
        yield from (
            _names_in(function, constant)
            if isinstance(constant, CodeType)
            else repr(constant).replace("'", " ").split()
        )
