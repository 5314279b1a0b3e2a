"""A row for each variant, a block at a time. Quantities are plain numbers, with the unit in the heading."""

import codecs
import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from checker.engine.statuses import STATUSES
from checker.language import say, with_decimal_mark
from checker.model.fields.values import read_in_unit
from checker.reports.shared.certificates import COVERED
from checker.reports.shared.csv_rows import cell_text, encoded
from checker.reports.shared.view import View
from checker.reports.shared.wording import status_text
from checker.reports.sweep.wording import VERDICT_WORDS, field_of, label_text
from checker.studies.sweeps.axes import DIGITS, Axis, Range
from checker.studies.sweeps.sweep import VERDICTS, Sweep, SweepPass, governing_in, verdicts_of
from checker.units import read_quantity, read_unit


def render(swept: SweepPass, view: View) -> Iterator[bytes]:
    sweep = swept.sweep
    units = [_unit(axis, sweep) for axis in sweep.axes]
    names = [
        cell_text(f"{axis.name} ({unit})" if unit else axis.name) for axis, unit in zip(sweep.axes, units, strict=True)
    ]
    yield codecs.BOM_UTF8
    yield encoded([[*names, say("Verdict"), say("Governing rule"), say("Subject"), say("Status"), say("Utilisation")]])
    verdicts = [say(VERDICT_WORDS[verdict]) for verdict in VERDICTS]
    statuses = [status_text(status) if status else "" for status in STATUSES] + [say(COVERED)]
    for block in swept.blocks():
        values = product(*(_cells(*each, sweep) for each in zip(sweep.axes, block.indices, units, strict=True)))
        # The last stands for index -1: no rule governs.
        rules = [*((cell_text(each.rule.id), cell_text(each.subject)) for each in block.outcomes), ("", "")]
        governing = governing_in(block)
        for at, outcome in enumerate(block.outcomes):
            if np.any(outcome.is_covered):
                is_covered = outcome.is_covered & (governing.outcome == at)
                governing = governing._replace(status=np.where(is_covered, len(STATUSES), governing.status))
        columns = (array.ravel().tolist() for array in (verdicts_of(block), *governing))
        yield encoded(
            (*cells, verdicts[verdict], *rules[rule], statuses[status], _utilisation(utilisation))
            for cells, verdict, rule, status, utilisation in zip(values, *columns, strict=True)
        )


def _unit(axis: Axis, sweep: Sweep) -> str:
    """That of the first value."""
    field = field_of(axis, sweep)
    return read_quantity(axis.label(0))[1] if field.kind == "number" and not field.whole else ""


def _cells(axis: Axis, indices: Sequence[int], unit: str, sweep: Sweep) -> list[str]:
    field = field_of(axis, sweep)
    if field.kind != "number":
        return [cell_text(label_text(axis, at, sweep)) for at in indices]
    if isinstance(axis, Range):
        numbers = axis.magnitudes(np.asarray(indices)).tolist()
    else:
        # A roping is written as its ratio: a spreadsheet would take 2:1 for a time of day.
        labels = (axis.label(at).partition(":")[0] for at in indices)
        numbers = [read_unit(unit).from_si(read_in_unit(label, field.unit)) for label in labels]
    return [with_decimal_mark(f"{number:.{DIGITS}g}") for number in numbers]


def _utilisation(share: float) -> str:
    """With as many digits as it takes to show on which side of 1 it lies."""
    if math.isnan(share):
        return ""
    return with_decimal_mark(f"{share:.10f}" if 0 < abs(share - 1) < 1e-4 else f"{share:.4f}")
