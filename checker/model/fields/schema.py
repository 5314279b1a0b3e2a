"""A model's fields as one flat table, keyed by pattern: a path in which `*` stands for a part's name."""

from collections.abc import Iterator

from checker.expressions.tree import Path
from checker.model.fields.sections import One, Section
from checker.model.fields.values import Field, FieldReader

ANY_NAME = "*"

Schema = dict[Path, Field]


def schema_of(model: type[Section]) -> Schema:
    return dict(_fields(model, ()))


def _fields(model: type[Section], section: Path) -> Iterator[tuple[Path, Field]]:
    for name, info in model.model_fields.items():
        reader: FieldReader = info.metadata[0]
        path = (*section, name)
        yield path, reader.field
        if reader.field.item:
            path = (*path, ANY_NAME)
            yield path, reader.field._replace(kind="section", item="", options=(), optional=False)
        if isinstance(reader, One):
            yield from _fields(reader.model, path)


def pattern_of(path: Path, schema: Schema) -> Path:
    pattern: Path = ()
    for name in path:
        parent = schema.get(pattern)
        is_member = parent and parent.item and (not parent.options or name in parent.options)
        pattern += (ANY_NAME if is_member else name,)
    return pattern


def readers_along(model: type[Section], path: Path) -> Iterator[tuple[Path, FieldReader]]:
    """The reader of each section on the way to a field, and last that of the field."""
    at = 0
    while at < len(path):
        reader = model.model_fields[path[at]].metadata[0]
        at += 1
        if reader.field.item and at < len(path):
            at += 1
            reader = One(reader.model, "", removable=reader.field.removable)
        yield path[:at], reader
        if isinstance(reader, One):
            model = reader.model


def reader_at(model: type[Section], path: Path) -> FieldReader:
    return list(readers_along(model, path))[-1][1]


def names_under(section: Path, schema: Schema) -> list[str]:
    """The keys that a section may hold."""
    if section in schema and schema[section].item:
        return list(schema[section].options)
    return [pattern[-1] for pattern, field in schema.items() if pattern[:-1] == section and not field.from_row]
