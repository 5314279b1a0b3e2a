"""The values that one field takes in a sweep, read as a check would read them."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from checker.engine.arrays.lanes import Array
from checker.errors import DesignError, Problem, UnreadableError, offer_nearest, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.design import Design, Stated, flattened
from checker.model.fields.formulas import Formula
from checker.model.fields.schema import Schema, names_under, pattern_of, reader_at
from checker.model.fields.sections import Catalogs
from checker.model.machine import model_of
from checker.readers.overrides import with_value
from checker.units import read_unit

DIGITS = 12
_NOT_OF_THE_MACHINE = (
    "format",
    "decimal_mark",
    "kind",
    "name",
    "project",
    "author",
    "revision",
    "standards",
    "claims",
    "waivers",
)


class Strand(NamedTuple):
    """Those values of an axis that give the design the same fields, so that they can share arrays."""

    indices: Sequence[int]
    fixed: dict[Path, Stated]
    columns: dict[Path, Array]


class Axis:
    """Listed values: numbers, choices or catalog parts."""

    def __init__(self, path: Path, labels: Sequence[Any], strands: list[Strand]) -> None:
        self.path = path
        self.name = ".".join(path)
        self.owner = _owner(path)
        self.labels = labels
        self.strands = strands

    def __len__(self) -> int:
        return len(self.labels)

    def label(self, index: int) -> Any:
        """The value as `--set` takes it."""
        return self.labels[index]

    def columns(self, strand: Strand, part: slice) -> dict[Path, Array]:
        return {path: column[part] for path, column in strand.columns.items()}


class Range(Axis):
    """Evenly spaced numbers, made as they are needed."""

    def __init__(self, path: Path, start: float, stop: float, count: int, unit: str) -> None:
        super().__init__(path, range(count), [Strand(range(count), {path: 0.0}, {})])
        self.start, self.step, self.unit = start, (stop - start) / max(count - 1, 1), unit
        self._decimals = DIGITS - 1 - math.floor(math.log10(max(abs(start), abs(stop)) or 1))

    def magnitudes(self, indices: Array) -> Array:
        """Rounded, so that a variant is just what its label says."""
        return np.round(self.start + indices * self.step, self._decimals) + 0.0

    def label(self, index: int) -> str:
        return with_one_reading(f"{self.magnitudes(index):.{DIGITS}g} {self.unit}".rstrip())

    def columns(self, strand: Strand, part: slice) -> dict[Path, Array]:
        unit, indices = read_unit(self.unit), strand.indices[part]
        return {self.path: self.magnitudes(np.arange(indices[0], indices[-1] + 1)) * unit.factor + unit.offset}


def with_one_reading(quantity: str) -> str:
    """1.125 could be taken for 1125, and 1.1250 cannot."""
    return re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})(?!\d|[eE][-+]?\d)", r"\g<1>0", quantity)


def read_axis(name: str, values: Iterable[Any], design: Design, schema: Schema, catalogs: Catalogs) -> Axis:
    """Listed values, in which a point is always a decimal mark."""
    with errors_at_option(name, design):
        return _listed(variable_path(name, schema), list(values), design, catalogs)


@contextmanager
def errors_at_option(name: str, design: Design) -> Iterator[None]:
    try:
        yield
    except UnreadableError as fault:
        raise DesignError(Problem(fault.message, fault.cure, design.document.file, None, f"--vary {name}")) from None


def variable_path(name: str, schema: Schema) -> Path:
    path = tuple(name.split("."))
    pattern, otherwise = pattern_of(path, schema), say("Name a field of the machine, such as rated_load.")
    if path[0] in _NOT_OF_THE_MACHINE:
        raise UnreadableError(say("this field cannot be varied"), otherwise)
    if pattern not in schema or not all(path):
        known = next(at for at in reversed(range(len(path))) if at == 0 or pattern[:at] in schema)
        cure = offer_nearest(path[known], names_under(pattern[:known], schema), otherwise)
        raise UnreadableError(say("unknown key"), cure)
    return path


def _owner(path: Path) -> Path:
    """The path of everything that a value replaces. A designation also replaces the part's other fields."""
    return path[:-1] if path[-1] == "designation" else path


def _listed(path: Path, labels: list[Any], design: Design, catalogs: Catalogs) -> Axis:
    owner = _owner(path)
    reader, written = reader_at(model_of(design.kind), owner), raw_at(design.document.data, owner)
    alike: dict[object, dict[int, dict[Path, Stated]]] = {}
    for index, label in enumerate(labels):
        try:
            fields = dict(flattened(reader.read(with_value(written, path[len(owner) :], label), catalogs), owner))
        except ValidationError as invalid:
            cause = invalid.errors()[0].get("ctx", {}).get("error")
            raise (
                cause if isinstance(cause, UnreadableError) else UnreadableError(say("the value is not valid"))
            ) from None
        if any(isinstance(value, Formula) for value in fields.values()):
            raise formula_refusal(label)
        shape = tuple(
            (key, None if isinstance(value, float | bool | str) else repr(value)) for key, value in fields.items()
        )
        alike.setdefault(shape, {})[index] = fields
    strands = []
    for rows in alike.values():
        first = next(iter(rows.values()))
        varied = [key for key in first if any(row[key] != first[key] for row in rows.values())]
        strands.append(
            Strand(list(rows), first, {key: np.array([row[key] for row in rows.values()]) for key in varied})
        )
    return Axis(path, labels, strands)


def formula_refusal(label: object) -> UnreadableError:
    return UnreadableError(
        say("{text} is a formula", text=quoted(label)), say("Vary the fields that the formula uses.")
    )


def raw_at(data: Any, path: Path) -> Any:
    for key in path:
        data = data.get(key) if isinstance(data, Mapping) else None
    return data
