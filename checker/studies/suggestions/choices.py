"""The design choices of one design, each with the values that a suggestion may give it."""

import math
import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

from checker.engine.calculation import Calculation, Scope
from checker.errors import DesignError, Problem, offer_nearest, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.fields.values import Field
from checker.rulebook.catalogs import CatalogTable, folded
from checker.rulebook.definitions import Changeable
from checker.rulebook.names import owners
from checker.run.prepare import Job
from checker.studies.sweeps.axes import Axis, raw_at, read_axis
from checker.units import read_quantity, read_unit

MOST_STEPS = 300
REACH = 3  # with no bounds stated, from a third of the present value to three times it
_NOT_OF_THE_MACHINE = ("format", "kind", "standards", "decimal_mark", "claims", "waivers")
_COULD_BE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


class Choice(NamedTuple):
    axis: Axis
    sizes: list[float]  # of each change: 1 for a doubling, a halving or another kind of part
    field: Field
    changeable: Changeable

    @property
    def is_number(self) -> bool:
        return self.field.kind == "number"

    def settings(self, index: int) -> dict[str, str]:
        """One value as `--set` takes it. A part is followed by the fields that the design keeps."""
        name, label = self.axis.name, self.axis.label(index)
        if isinstance(label, str):
            return {name: label}
        return {name if key == "designation" else f"{name}.{key}": value for key, value in label.items()}


def choices_of(job: Job, allowed: Iterable[str] = ()) -> dict[Path, Changeable]:
    """The stated fields that the rule files let a suggestion change, and those that the user allows as well."""
    calculation = Calculation(job.book, job.design, "")
    typed = {path for path in job.design.values if path not in job.design.formulas}

    def is_pinned(path: Path, changeable: Changeable) -> bool:
        patterns = ((*path[:-1], *name.split(".")) for name in changeable.unless)
        return any(other in typed for pattern in patterns for other in calculation.paths_matching(pattern))

    found = {
        path: changeable
        for pattern, changeable in job.book.changeable.items()
        for path in calculation.paths_matching(pattern)
        if path in typed and not is_pinned(path, changeable)
    }
    for name in allowed:
        path = _allowed_path(name, typed, calculation)
        listed = job.book.changeable.get(calculation.pattern(path), Changeable())
        found[path] = listed._replace(limits=tuple(each for each in listed.limits if each[0] == "step"), keeping=())
    return found


def _allowed_path(name: str, typed: set[Path], calculation: Calculation) -> Path:
    fields = {path: calculation.book.schema.get(calculation.pattern(path)) for path in typed if path}
    known = {
        ".".join(path): path
        for path, field in fields.items()
        if field
        and (field.catalog or field.kind in ("number", "choice", "flag"))
        and path[0] not in _NOT_OF_THE_MACHINE
    }
    if name not in known:
        message = say("{name} is not a number, a choice or a catalog part that the design states", name=quoted(name))
        cure = offer_nearest(name, sorted(known), say("Name a field that has a value, not a formula."))
        raise DesignError(Problem(message, cure, calculation.design.document.file, None, "--allow"))
    return known[name]


def choice(path: Path, changeable: Changeable, job: Job, most: int) -> Choice | None:
    """With no more than `most` values. None if there is nothing to try."""
    calculation = Calculation(job.book, job.design, (job.editions or ("",))[0])
    field, present = job.book.schema[calculation.pattern(path)], job.design.values[path]
    options: dict[str, float] = {}
    if field.catalog:
        options = dict(_parts(path, field, changeable, job))
    elif isinstance(present, float):
        options = dict(_numbers(field, _limits(path, changeable, calculation), present))
    elif field.kind != "number":
        words = changeable.among or field.options or ("true", "false") * (field.kind == "flag")
        options = {word: 1.0 for word in words if word != str(present).lower()}
    if not options:
        return None
    options = _thinned(options, most)
    carried = dict(_carried(path, changeable, calculation))
    labels = [{"designation": label} | carried if carried else label for label in options]
    axis = read_axis(".".join(path), labels, job.design, job.book.schema, job.catalogs)
    return Choice(axis, list(options.values()), field, changeable)


def _thinned(options: dict[str, float], most: int) -> dict[str, float]:
    """Close together near the present value, and further apart away from it."""
    if len(options) <= most:
        return options
    nearest_first = sorted(options, key=options.__getitem__)
    spare = len(options) - most
    kept = {nearest_first[rank + round(spare * (rank / (most - 1)) ** 2)] for rank in range(most)}
    return {label: size for label, size in options.items() if label in kept}


def as_typed(value: float, unit: str) -> str:
    """An SI value as any design reads it: 4.125 might be thousands, so it is written 4.1250."""
    digits = f"{read_unit(unit).from_si(value):.10g}"
    return f"{digits}{'0' * bool(_COULD_BE_THOUSANDS.fullmatch(digits))} {unit}".rstrip()


def in_si(text: str) -> float:
    magnitude, unit = read_quantity(text)
    return read_unit(unit).to_si(magnitude)


def _size(new: float, old: float, step: float = 0) -> float:
    return abs(math.log2((abs(new) + step) / (abs(old) + step)))


def _limits(path: Path, changeable: Changeable, calculation: Calculation) -> dict[str, float]:
    scope = Scope(calculation, owners(path, calculation.pattern(path), calculation.book.schema), [])
    return {key: value for key, limit in changeable.limits if isinstance(value := scope.evaluate(limit), float)}


def _numbers(field: Field, limits: dict[str, float], present: float) -> Iterator[tuple[str, float]]:
    unit = read_unit(field.unit)
    third_digit = unit.factor * 10 ** (math.floor(math.log10(abs(present) / unit.factor or 1)) - 2)
    step = abs(limits.get("step", 0)) or (1 if field.whole else third_digit)
    near = sorted((present / REACH, present * REACH)) if present else (-MOST_STEPS * step, MOST_STEPS * step)
    least, most = max(field.low, limits.get("least", near[0])), min(field.high, limits.get("most", near[1]))
    needed = max(1, (most - least) / step / MOST_STEPS)
    step *= next(each for decade in range(309) for digit in (1, 2, 5) if (each := digit * 10**decade) >= needed)
    for steps in range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1):
        yield as_typed(steps * step, field.unit), _size(steps * step, present, step)


def _parts(path: Path, field: Field, changeable: Changeable, job: Job) -> Iterator[tuple[str, float]]:
    present = {name: job.design.values.get((*path, name)) for name in (*changeable.keeping, *changeable.by)}
    for table in _same_market(path, field.catalog, job):
        if changeable.among and table not in job.catalogs.extra and PurePath(table.file).stem not in changeable.among:
            continue
        keys = [key for key in (*table.rows, *map(folded, changeable.sizes)) if "{" not in key and table.row(key)]
        for properties in map(table.properties, keys):
            if all(_is_same(present[name], properties.get(name)) for name in changeable.keeping):
                sizes = [
                    _size(in_si(properties[name]), old, 1e-15)
                    for name in changeable.by
                    if name in properties and isinstance(old := present[name], float)
                ]
                yield properties["designation"], sum(sizes) if sizes else 1.0


def _same_market(path: Path, catalog: str, job: Job) -> list[CatalogTable]:
    """Whoever buys metric sections cannot get them in inches, nor the reverse. A company's own tables always serve."""
    tables, named = job.catalogs.tables(catalog), job.design.values.get((*path, "designation"))
    in_inches = [table for table in tables if table.columns.get("depth") == "in"]
    is_in_inches = any(table.row(folded(str(named))) for table in in_inches)
    return [table for table in tables if table in job.catalogs.extra or (table in in_inches) == is_in_inches]


def _is_same(stated: object, listed: str | None) -> bool:
    if listed is not None and isinstance(stated, float):
        return math.isclose(stated, in_si(listed))
    return listed is not None and stated == listed


def _carried(path: Path, changeable: Changeable, calculation: Calculation) -> Iterator[tuple[str, str]]:
    design = calculation.design
    for name in changeable.carrying:
        own = (*path, name)
        if isinstance(value := design.values.get(own), float):
            yield name, as_typed(value, calculation.book.schema[calculation.pattern(own)].unit)
        elif own in design.values or own in design.formulas:
            yield name, str(raw_at(design.document.data, own))
