"""Read the range or the list that follows `--vary path=`. Ambiguous text is refused."""

import re
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from checker.errors import UnreadableError, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.model.design import Design
from checker.model.fields.schema import reader_at
from checker.model.fields.values import Count, Measure, Reeving, as_text
from checker.model.machine import model_of
from checker.model.notation import settle
from checker.model.spelling import Entry, normalise_path
from checker.readers.overrides import says_none
from checker.run.prepare import Job
from checker.studies.sweeps.axes import (
    Axis,
    Range,
    errors_at_option,
    formula_refusal,
    raw_at,
    read_axis,
    variable_path,
    with_one_reading,
)
from checker.units import Exact, read_quantity, read_unit

Values = str | Iterable[Any]

MOST_VALUES = 100_000_000
_BARE = re.compile(r"[-+−–]?[0-9.,/ ]*[0-9](?:[eE][-+]?[0-9]+)?")
_COUNT = re.compile(r"([0-9]{1,9})\s*([^0-9.,\s].*)?")
_DASHED = re.compile(r"[0-9.]+ ?[-–] ?[0-9.]+(?![0-9./])")  # but 1-1/2 in is one length
_RUN = re.compile(r"(?<![\w.^])[0-9.]+(?:,[0-9.]+)+")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")


def axis_of(name: str, values: Values, job: Job) -> Axis:
    design, model = job.design, model_of(job.design.kind)
    name = normalise_path(name, model)
    with errors_at_option(name, design):
        path = variable_path(name, job.book.schema)
        if any(changed[: len(path)] == path for changed in design.document.overridden):
            raise UnreadableError(say("--set gives it a value too"), say("Give one of them."))
        reader = reader_at(model, path)
        for section in (path[:length] for length in range(1, len(path))):
            word = raw_at(design.document.data, section)
            if isinstance(word, str) and not says_none(word) and not reader_at(model, section).field.catalog:
                raise UnreadableError(
                    say("the design gives this section as {text}", text=quoted(word)), say("Write its fields out.")
                )
        if isinstance(values, str) and _is_range(values, reader):
            return _range(path, values, reader, design)
        if isinstance(values, str):
            labels = _items(values, reader)
        else:
            # numpy's numbers, too, become Python's.
            items = values if isinstance(values, Iterable) else [values]
            labels = [getattr(item, "item", lambda item=item: item)() for item in items]
        if not labels or any(label is None or label == "" for label in labels):
            raise UnreadableError(say("a value is empty"), say("Write a,b,c or start:stop:count."))
        if isinstance(reader, Measure) and any(_DASHED.match(str(label)) for label in labels):
            raise UnreadableError(say("a range cannot be written with a dash"), say("Write a,b,c or start:stop:count."))
        if isinstance(reader, Measure):
            labels = [_settled(label, path, reader, design) for label in labels]
        else:
            labels = [label if isinstance(label, bool) else as_text(label) for label in labels]
    return read_axis(name, labels, design, job.book.schema, job.catalogs)


def _is_range(text: str, reader: object) -> bool:
    if isinstance(reader, Measure) and not isinstance(reader, Reeving):
        return ":" in text
    return text.count(":") == 2 and not re.search("[,;]", text)


def _range(path: Path, text: str, reader: object, design: Design) -> Range:
    if not isinstance(reader, Measure):
        raise UnreadableError(say("only numbers have a range"), say("List the values: a,b,c."))
    *ends, last = (part.strip() for part in text.split(":"))
    count = _COUNT.fullmatch(last)
    if len(ends) != 2 or not all(ends) or not count or not 2 <= int(count[1]) <= MOST_VALUES:
        cure = say("Write start:stop:count, with a count from 2 to {most}, as in 400:1000:7 kg.", most=MOST_VALUES)
        raise UnreadableError(say("{text} is not a range", text=quoted(text)), cure)
    if count[2] and not all(map(_BARE.fullmatch, ends)):
        raise UnreadableError(
            say("{text} is not a range", text=quoted(text)), say("Give the unit once at the end, or with each limit.")
        )
    ends = [f"{end} {count[2]}" for end in ends] if count[2] else _with_shared_unit(ends)
    start, stop = (_settled(end, path, reader, design) for end in ends)
    reader.read(start, None)
    magnitude, unit = read_quantity(start)
    axis = Range(path, magnitude, read_unit(unit).from_si(reader.read(stop, None)), int(count[1]), unit)
    # Between two plausible values all are plausible, and if the first two are whole so are the rest.
    reader.read(axis.label(1), None)
    return axis


def _items(text: str, reader: object) -> list[Any]:
    """Split the list. If there are semicolons, they separate the values, and commas are decimal marks."""
    if isinstance(reader, Measure) and ";" not in text:
        for run in _RUN.findall(text):
            if _has_another_reading(run, text.rpartition(",")[2], reader):
                raise UnreadableError(
                    say("the commas in {text} may separate values, or belong to a number", text=quoted(run)),
                    say("Separate the values with semicolons, as in '1;1,6;2 m/s'."),
                )
    items = [item.strip() for item in (text.rstrip().removesuffix(";").split(";") if ";" in text else text.split(","))]
    return _with_shared_unit(items) if isinstance(reader, Measure) else items


def _has_another_reading(run: str, last_item: str, reader: Measure) -> bool:
    """Whether numbers with only a comma between them could also be read as decimal numbers."""
    numbers = run.split(",")
    if any(re.match("0[0-9]", number) for number in numbers):
        return True
    if _GROUPED.fullmatch(run):
        try:
            reader.read(f"{run.replace(',', '')} {_unit_of(last_item)}", None)
        except UnreadableError:
            pass
        else:
            return True
    if isinstance(reader, Count) or "." in run:
        return False
    # 1,6 is a number or a pair. 400,630,800 is a list, but 1,6,2,5 is in no order and may be two numbers.
    rises = {float(one) < float(other) for one, other in pairwise(numbers)}
    return len(numbers) == 2 or len(rises) > 1


def _unit_of(item: str) -> str:
    number = _BARE.match(item := item.strip())
    return item[number.end() :].strip() if number and ":" not in item else ""


def _with_shared_unit(items: list[str]) -> list[str]:
    """If only the last item has a unit, give that unit to every item."""
    *others, last = items
    if all(map(_BARE.fullmatch, others)) and (unit := _unit_of(last)):
        return [*(f"{item} {unit}" for item in others), last]
    return items


def _settled(label: Any, path: Path, reader: Measure, design: Design) -> str:
    """The quantity as `--set` would read it, written so that it has one reading."""
    if (text := as_text(label)).startswith("="):
        raise formula_refusal(text)
    text = text if isinstance(label, str) and not isinstance(label, Exact) else Exact(text)
    entry = Entry(path, reader, {path[-1]: text}, text)
    for _, problem in settle([entry], design.document._replace(overridden=(path,)), set()):
        raise UnreadableError(problem.message, problem.cure)
    return with_one_reading(entry.section[path[-1]])
