"""The inputs that differ between two designs, and the parts that only changed their names."""

import math
from typing import NamedTuple

from checker.studies.comparison.snapshot import Snapshot, Stated


class InputChange(NamedTuple):
    """`old` is None for an input that was added, and `new` for one that was removed."""

    name: str
    old: Stated | None
    new: Stated | None


def same(old: object, new: object) -> bool:
    """1100 mm and 1.1 m may differ in the last bit."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9)
    return type(old) is type(new) and old == new


def renamed_parts(old: Snapshot, new: Snapshot) -> dict[str, str]:
    """A part counts as renamed only if it is gone and exactly one new part beside it states the same values."""
    gone, come = _only_in(old, new), _only_in(new, old)
    alike = [
        (was, now)
        for was, before in gone.items()
        for now, after in come.items()
        if was.rpartition(".")[0] == now.rpartition(".")[0]
        and before.keys() == after.keys()
        and all(same(before[field], after[field]) for field in before)
    ]
    return {was: now for was, now in alike if sum(was == a or now == b for a, b in alike) == 1}


def _only_in(one: Snapshot, other: Snapshot) -> dict[str, dict[str, float | bool | str]]:
    subjects = {result.subject for result in one.results} - {result.subject for result in other.results}
    parts = {part: one.fields_of(part) for part in sorted(subjects) if "." in part and not other.fields_of(part)}
    return {part: fields for part, fields in parts.items() if fields}


def under_new_name(path: str, renamed: dict[str, str]) -> str:
    return next((now + path[len(was) :] for was, now in renamed.items() if f"{path}.".startswith(f"{was}.")), path)


def changed_inputs(old: Snapshot, new: Snapshot, renamed: dict[str, str]) -> tuple[InputChange, ...]:
    before = {under_new_name(each.name, renamed): each for each in old.stated}
    after = {each.name: each for each in new.stated}
    if old.design_format is None:
        after = {name: each for name, each in after.items() if name in before or not _is_new_column(each, old)}
    return tuple(
        InputChange(name, before.get(name), after.get(name))
        for name in sorted(before | after)
        if name not in before or name not in after or not same(before[name].value, after[name].value)
    )


def _is_new_column(added: Stated, old: Snapshot) -> bool:
    """A catalog has gained properties since the report was saved. That is no change to a part that was there."""
    return added.origin == "catalog" and bool(old.fields_of(added.name.rpartition(".")[0]))
