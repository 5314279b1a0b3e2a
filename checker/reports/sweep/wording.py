"""Words that the summary, the table and the map share."""

from checker.engine.results import Verdict
from checker.language import list_separator, phrase, say, with_decimal_mark
from checker.model.fields.schema import pattern_of
from checker.model.fields.values import Field
from checker.studies.sweeps.axes import Axis, Range
from checker.studies.sweeps.sweep import INVALID, Sweep

# These words are in English: show them through `say`.
VERDICT_WORDS = {
    Verdict.CONFORMS: phrase("conforms"),
    Verdict.INCOMPLETE: phrase("incomplete"),
    Verdict.DOES_NOT_CONFORM: phrase("does not conform"),
    INVALID: phrase("refused as input"),
}
_MOST_LISTED = 12


def heading_text(sweep: Sweep) -> str:
    design, sources = sweep.job.design, sweep.job.book.sources
    documents = ", ".join(say(sources[edition].document) for edition in sweep.job.editions)
    return " | ".join(filter(None, (design.name, design.document.file, documents)))


def field_of(axis: Axis, sweep: Sweep) -> Field:
    schema = sweep.job.book.schema
    return schema[pattern_of(axis.path, schema)]


def label_text(axis: Axis, index: int, sweep: Sweep) -> str:
    label = axis.label(index)
    if isinstance(label, bool):
        return str(label).lower()
    if field_of(axis, sweep).kind != "number":
        return str(label)
    number, space, unit = label.partition(" ")
    return f"{with_decimal_mark(number)}{space}{unit}"


def values_text(axis: Axis, sweep: Sweep) -> str:
    if len(axis) <= _MOST_LISTED:
        return list_separator().join(label_text(axis, at, sweep) for at in range(len(axis)))
    ends = {"count": len(axis), "first": label_text(axis, 0, sweep), "last": label_text(axis, len(axis) - 1, sweep)}
    if isinstance(axis, Range):
        return say("{count} evenly spaced values from {first} to {last}", **ends)
    return say("{count} listed values from {first} to {last}", **ends)


def share_text(count: int, total: int) -> str:
    """A percentage that shows 0 or 100 only if the share is really none or all."""
    share = 100 * count / total
    text = "<0.1" if 0 < share < 0.1 else ">99.9" if 99.9 < share < 100 else f"{share:.1f}"
    return f"{with_decimal_mark(text)} %"
