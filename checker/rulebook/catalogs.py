"""Catalogs of parts, looked up by designation."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from checker.errors import UnreadableError, offer_nearest, quoted
from checker.language import say
from checker.rulebook.definitions import NameNotice
from checker.rulebook.released import released

_PLACEHOLDER = re.compile(r"\{([a-z]+)\}")
_MOST_OFFERED = 6
_SIZE = r"[0-9]{1,4}(?:[.,][0-9]{1,2})?"
_BESIDE_A_LETTER = re.compile(r"(?<=[a-z])[-/]|[-/](?=[a-z])")  # between digits, such a sign separates two numbers


class CatalogTable(NamedTuple):
    catalog: str
    title: str
    source: str
    confirmed: str
    columns: dict[str, str]  # field -> unit
    rows: dict[str, list[str | None]]  # by folded designation
    file: str
    notices: tuple[NameNotice, ...] = ()  # on the rows of a user that we have since listed too

    def row(self, key: str) -> list[str | None] | None:
        """A listed row, or one such as `RHS {h}x{b}x{t}` filled in from the designation."""
        if key in self.rows:
            return self.rows[key]
        for template, cells in self.rows.items():
            if "{" in template and (match := re.fullmatch(_pattern(template), key)):
                sizes = {name: size.replace(",", ".") for name, size in match.groupdict().items()}
                return [cell and _PLACEHOLDER.sub(lambda name: sizes.get(name[1], name[0]), cell) for cell in cells]  # noqa: B023
        return None

    def like(self, key: str) -> list[str]:
        """The rows that differ from a designation only by a slash or a hyphen: `T89/B` for `T89B`."""
        bare = _BESIDE_A_LETTER.sub("", key)
        return [listed for listed in self.rows if _BESIDE_A_LETTER.sub("", listed) == bare]

    def properties(self, key: str) -> dict[str, str]:
        cells = zip(self.columns.items(), self.row(key) or self.rows[self.like(key)[0]], strict=True)
        return {field: f"{cell} {unit}".rstrip() for (field, unit), cell in cells if cell is not None}


def folded(designation: str) -> str:
    """Letter case and spacing do not matter: `upn120` is `UPN 120`."""
    return "".join(designation.split()).casefold().replace("×", "x")


def placeholders(text: str) -> set[str]:
    return set(_PLACEHOLDER.findall(text))


def overlap(key: str, other: str) -> bool:
    """Whether two folded designations, either of which may be a template, name the same part."""
    return key == other or any(
        "{" in template and re.fullmatch(_pattern(template), _PLACEHOLDER.sub("1", named))
        for template, named in ((key, other), (other, key))
    )


def was_released(catalog: str, key: str) -> bool:
    return any(overlap(key, listed) for listed in released().designations.get(catalog, ()))


def _stem(template: str) -> str:
    return folded(template.partition("{")[0]) or "{"


@cache
def _pattern(template: str) -> str:
    """A size that is named twice, as in `SHS {h}x{h}x{t}`, must be the same both times."""
    pieces = _PLACEHOLDER.split(template)
    pattern = re.escape(pieces[0])
    for name, literal in zip(pieces[1::2], pieces[2::2], strict=True):
        pattern += f"(?P={name})" if f"(?P<{name}>" in pattern else f"(?P<{name}>{_SIZE})"
        pattern += re.escape(literal)
    return pattern


class Catalogs:
    """The product's own tables, and those that a user adds."""

    def __init__(self, own: Sequence[CatalogTable], extra: Sequence[CatalogTable] = ()) -> None:
        self.own = own
        self.extra = extra

    def tables(self, catalog: str = "") -> list[CatalogTable]:
        return [table for table in (*self.own, *self.extra) if catalog in ("", table.catalog)]

    def find(self, catalog: str, designation: str) -> CatalogTable:
        tables = self.tables(catalog)
        key = folded(designation)
        for table in tables:
            if table.row(key):
                return self._in_place_of(table, key)
        if len(alike := [table for table in tables for _ in table.like(key)]) == 1:
            return alike[0]
        known = [table.properties(key)["designation"] for table in tables for key in table.rows]
        command = f"liftcheck catalog {catalog}".rstrip()
        otherwise = say("Run '{command}' for the list, or give the part's properties.", command=command)
        # Of several grades or conditions, the nearest in spelling may be the strongest: offer them all.
        kin = [name for name in known if key in folded(name) or ("{" in name and key.startswith(_stem(name)))]
        cure = say("Choose from: {names}.", names=", ".join(kin)) if 1 < len(kin) <= _MOST_OFFERED else ""
        if len(kin) == 1 and "{" in kin[0]:
            cure = say("Write it as {form}.", form=kin[0])
        raise UnreadableError(
            say("{designation} is not in the catalog", designation=quoted(designation)),
            cure or offer_nearest(designation, known, otherwise),
        )

    def _in_place_of(self, table: CatalogTable, key: str) -> CatalogTable:
        """A row that liftcheck added after format 1 is replaced by a user's row with the same designation."""
        added = next((other for other in self.extra if other.catalog == table.catalog and other.row(key)), table)
        return table if added is table or was_released(table.catalog, key) else added

    def properties(self, catalog: str, designation: str) -> dict[str, str]:
        return self.find(catalog, designation).properties(folded(designation))
