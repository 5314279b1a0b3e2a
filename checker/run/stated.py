"""Every input of a design, for the JSON record. A single result lists only the inputs that it read."""

from collections.abc import Iterator
from typing import Any

from checker.engine.provenance import Provenance
from checker.expressions.printer import to_text
from checker.model.fields.schema import pattern_of
from checker.model.fields.sections import Absent
from checker.model.fields.values import PartPath
from checker.units import si_unit

# The report gives these under keys of their own.
_LABELS = {"format", "name", "project", "author", "revision", "kind", "standards"}


def stated_inputs(provenance: Provenance) -> Iterator[dict[str, Any]]:
    design, schema = provenance.design, provenance.book.schema
    for path, stated in design.values.items():
        value: float | bool | str
        if not path or path[0] in _LABELS:
            continue
        if path in design.formulas:
            value = f"= {to_text(design.formulas[path])}"
        elif isinstance(stated, PartPath):
            value = ".".join(stated)
        elif isinstance(stated, Absent) or stated == []:
            value = "none"
        elif isinstance(stated, float | bool | str):
            value = stated
        else:
            continue
        field = schema.get(pattern_of(path, schema))
        if field and field.from_row:
            continue
        unit = field.unit if field else ""
        place = {"name": ".".join(path), "value": value, "unit": si_unit(unit), "display_unit": unit}
        yield place | {"origin": design.origin_of(path)}
