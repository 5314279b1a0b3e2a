"""The JSON Schema of a design, for editors. It knows keys, choices and that a quantity needs a unit."""

from collections.abc import Sequence
from typing import Any

from checker.language import say
from checker.model.fields.schema import ANY_NAME
from checker.model.fields.sections import Listed
from checker.model.fields.values import Count, Reeving, TextList
from checker.starters.fields import Entry, designations, fields_of, help_text

Json = dict[str, Any]

_DRAFT = "http://json-schema.org/draft-07/schema#"  # the one that every editor reads
_FORMULA = r"^\s*="
_WITH_UNIT = _FORMULA + r"|[0-9¼-¾⅛-⅞]\s*[^\s0-9.,/+eE¼-¾⅛-⅞-]"
_WITHOUT_UNIT = _FORMULA + "|[0-9]"


def design_schema(kinds: Sequence[str]) -> Json:
    """With several kinds, the design's own `kind` chooses among them."""
    definitions: Json = {}
    by_kind = {kind: _machine(kind, definitions) for kind in kinds}
    schema = {"$schema": _DRAFT, "title": say("liftcheck design"), "type": "object", "required": ["kind"]}
    if len(kinds) == 1:
        return schema | by_kind[kinds[0]] | {"definitions": definitions}
    branches = [
        {"if": {"required": ["kind"], "properties": {"kind": {"const": kind}}}, "then": machine}
        for kind, machine in by_kind.items()
    ]
    choice = {"description": say("Kind of machine"), "enum": list(kinds)}
    return schema | {"properties": {"kind": choice}, "allOf": branches, "definitions": definitions}


def _machine(kind: str, definitions: Json) -> Json:
    properties: Json = {}
    for name, entry in fields_of(kind).items():
        schema = _described(entry, definitions)
        if entry.field.optional:  # most kinds have the same parts, which are then written once
            shared = name if definitions.get(name, schema) == schema else f"{kind}.{name}"
            definitions[shared], schema = schema, {"$ref": f"#/definitions/{shared}"}
        properties[name] = schema
    properties["kind"] = {"description": say("Kind of machine"), "enum": [kind]}
    return {"properties": properties, "additionalProperties": False}


def _described(entry: Entry, definitions: Json) -> Json:
    forms = _section_forms(entry, definitions) if entry.children else _value_forms(entry)
    if entry.catalog:
        name = f"catalog.{entry.catalog}"
        if name not in definitions:
            definitions[name] = {"type": ["string", "number", "null"], "examples": designations(entry.catalog)}
        forms = [*(forms if entry.children else []), {"$ref": f"#/definitions/{name}"}]
    is_plain = len(forms) == 1 and not entry.catalog
    return {"description": help_text(entry), **(forms[0] if is_plain else {"anyOf": forms})}


def _section_forms(entry: Entry, definitions: Json) -> list[Json]:
    inner = {name: _described(child, definitions) for name, child in entry.children.items()}
    each = inner.pop(ANY_NAME, None)
    inner |= dict.fromkeys(entry.field.options, each or {})
    others = each if each and not entry.field.options else False
    forms: list[Json] = [{"type": ["object", "null"], "properties": inner, "additionalProperties": others}]
    if isinstance(entry.reader, Listed) and each:
        forms.append({"type": "array", "items": each})
    return forms + ([{"enum": list(entry.choices)}] if entry.choices else [])


def _value_forms(entry: Entry) -> list[Json]:
    """Null is a key left blank. An editor takes a choice such as 8 for a number."""
    field = entry.field
    if isinstance(entry.reader, TextList):
        return [
            {"type": "array", "items": {"enum": list(entry.choices)} if entry.choices else False},
            {"enum": [*entry.choices, None]},
        ]
    if field.kind == "flag":
        return [{"enum": [True, False, "yes", "no", "sí", "si", None]}]
    if field.kind == "choice":
        numbers = [
            float(word) if "." in word else int(word) for word in entry.choices if word.replace(".", "", 1).isdecimal()
        ]
        return [{"enum": [*entry.choices, *numbers, None]}]
    if field.kind != "number":
        return [{"type": ["string", "number", "null"]}]
    if field.unit:
        cure = say("Write a number and its unit, such as {unit}.", unit=field.unit)
        return [{"type": ["string", "null"], "pattern": _WITH_UNIT, "patternErrorMessage": cure}]
    number = "integer" if isinstance(entry.reader, Count) else "number"
    pattern = r"^[0-9]{1,2}( ?: ?1)?$" if isinstance(entry.reader, Reeving) else _WITHOUT_UNIT
    return [{"type": [number, "string", "null"], "minimum": field.low, "maximum": field.high, "pattern": pattern}]
