"""What a check was made from. Nothing here is worked out until a report asks for it."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.model.design import Design
from checker.model.fields.schema import pattern_of
from checker.rulebook.catalogs import Catalogs, CatalogTable
from checker.rulebook.definitions import Citation, Gap, Rule, Rulebook
from checker.rulebook.locations import data_folder, yaml_files


class Originals(NamedTuple):
    """The user's own input as it was when the check read it."""

    design: Any = None  # a file's bytes, or else the mapping; before any override
    additions: tuple[bytes, ...] = ()  # further rule files and catalogs


class CatalogRow(NamedTuple):
    designation: str
    table: CatalogTable


class Provenance(NamedTuple):
    design: Design
    book: Rulebook
    catalogs: Catalogs
    editions: tuple[str, ...]
    originals: Originals

    @property
    def is_from_file(self) -> bool:
        return isinstance(self.originals.design, bytes)

    @property
    def design_sha256(self) -> str:
        """Of the file's bytes, as sha256sum gives it, or of a mapping as JSON with sorted keys."""
        design = self.originals.design
        if not self.is_from_file:
            import json

            design = json.dumps(_canonical(design), sort_keys=True, separators=(",", ":")).encode()
        return hashlib.sha256(design).hexdigest()

    @property
    def rules_sha256(self) -> str:
        """Of the content of every rule file and catalog. Names, places and line endings do not count."""
        digests = _own_digests() | set(map(_digest, self.originals.additions))
        return hashlib.sha256("".join(sorted(digests)).encode()).hexdigest()

    def description(self, name: str) -> str:
        """Of a field or a section, by its path; empty if it is neither."""
        field = self.book.schema.get(pattern_of(tuple(name.split(".")), self.book.schema))
        return field.description if field else ""

    def catalog_row(self, name: str) -> CatalogRow | None:
        """The row that the nearest section around a field names."""
        path, schema = tuple(name.split(".")), self.book.schema
        for section in (path[:length] for length in range(len(path) - 1, 0, -1)):
            field = schema.get(pattern_of(section, schema))
            designation = self.design.values.get((*section, "designation"))
            if field and field.catalog and isinstance(designation, str):
                return CatalogRow(designation, self.catalogs.find(field.catalog, designation))
        return None

    @property
    def gaps(self) -> list[tuple[Gap, Citation]]:
        """The topics that no rule checks, less those of other editions and of sources for parts that are not here."""
        rules = self.book.rules.values()
        cited = {source for rule in rules for source in rule.requirements}
        idle = cited - {source for rule in rules if self._may_apply(rule) for source in rule.requirements}
        found = {}
        for gap in self.book.gaps:
            citations = {source: citation for source, citation in gap.citations.items() if source not in idle}
            for edition in self.editions or ("",):
                if citation := self.book.under(edition, citations):
                    found[gap.topic["en"], citation] = (gap, citation)
        return list(found.values())

    def _may_apply(self, rule: Rule) -> bool:
        roots = [parts.path[:1] for parts in rule.for_each.collections] if rule.for_each else [rule.subject[:1]]
        schema, stated = self.book.schema, self.design.values
        return any(root not in schema or not schema[root].optional or stated.get(root) for root in roots)


def contents_of(places: Sequence[Path]) -> tuple[bytes, ...]:
    return tuple(file.read_bytes() for place in places for file in yaml_files(place))


@cache
def _own_digests() -> frozenset[str]:
    return frozenset(map(_digest, contents_of([data_folder("rules"), data_folder("catalogs")])))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def _canonical(data: Any) -> Any:
    """Every scalar as text, as a file's would be."""
    if isinstance(data, Mapping):
        return {str(key): _canonical(inner) for key, inner in data.items()}
    if isinstance(data, Iterable) and not isinstance(data, str):
        items = [_canonical(inner) for inner in data]
        return sorted(items) if isinstance(data, set | frozenset) else items
    return None if data is None else str(data)
