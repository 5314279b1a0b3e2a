"""What can still be read of a design that has faults, so that one run finds the rest of them.

pydantic tests none of a section's relations once one of its fields is wrong, and so would hide its contradictions.
"""

import math
from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from checker.errors import Problem, UnreadableError
from checker.expressions.tree import Path
from checker.model.fields.sections import Catalogs, One, Section, Several, contradictions_in
from checker.model.fields.values import FieldReader, Measure
from checker.model.spelling import readers_of
from checker.readers import Document


class Salvage:
    def __init__(self, document: Document, catalogs: Catalogs) -> None:
        self.document, self.catalogs = document, catalogs
        self.contradictions: list[Problem] = []
        # Sections in which something other than a number could not be read. A contradiction there may be only apparent.
        self.doubtful: set[Path] = set()

    def section(self, model: type[Section], stated: Mapping[str, Any], path: Path) -> Any:
        readers = readers_of(model)
        if stated.keys() - readers.keys():
            self._doubt(path)
        known = ((name, raw) for name, raw in stated.items() if name in readers and raw is not None)
        fields: dict[str, Any] = {name: self._field(readers[name], raw, (*path, name)) for name, raw in known}
        section = model.model_construct(**fields)
        if path not in self.doubtful:
            for fault in contradictions_in(section):
                self.contradictions.append(self.document.problem(path, fault.message, fault.cure))
        return section

    def _doubt(self, path: Path) -> None:
        self.doubtful.update(path[:length] for length in range(len(path) + 1))

    def _field(self, reader: FieldReader, raw: Any, path: Path) -> Any:
        try:
            return reader.read(raw, self.catalogs)
        except (UnreadableError, ValidationError) as fault:
            if isinstance(reader, Measure):
                return math.nan  # as for a formula, no comparison holds for it
            if isinstance(reader, Several) and isinstance(fault, ValidationError):
                return self._parts(reader, dict(enumerate(raw)) if isinstance(raw, list | tuple) else raw, path)
        if isinstance(reader, One) and not isinstance(reader, Several):
            return self._part(reader, raw, path)
        self._doubt(path)
        return None

    def _parts(self, reader: Several, stated: Mapping[Any, Any], path: Path) -> dict[str, Any]:
        fixed = reader.field.options
        if fixed and stated.keys() - set(fixed):
            self._doubt(path)
        named = ((str(name), raw) for name, raw in stated.items() if not fixed or name in fixed)
        return {name: self._part(reader, {} if raw is None else raw, (*path, name)) for name, raw in named}

    def _part(self, reader: One, raw: Any, path: Path) -> Any:
        try:
            stated = reader.fields_in(raw, self.catalogs)
        except UnreadableError:
            self._doubt(path)
            stated = {}
        return self.section(reader.model, stated, path) if isinstance(stated, dict) else stated
