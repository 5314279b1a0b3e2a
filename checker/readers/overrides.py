"""`--set path=value`: change one field of a document, and leave the original alone."""

from collections.abc import Mapping
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.expressions.tree import Path
from checker.language import say
from checker.readers.document import MOST_NESTING, Document
from checker.readers.yaml_reader import read_yaml

_NONE = frozenset({"none", "ninguno", "ninguna", "no", "no hay", "false", "falso"})


def split_assignment(assignment: str) -> tuple[str, Any]:
    """The path and the value of `path=value`. An empty value removes the field."""
    path, equals, text = (part.strip() for part in assignment.partition("="))
    if not equals or not path:
        raise InputError(
            Problem(
                say("{text} is not path=value", text=quoted(assignment)), say("Write --set rated_load=800kg."), "--set"
            )
        )
    return path, read_yaml(text, f"--set {path}").data if text.startswith(("{", "[")) else text or None


def with_overrides(document: Document, overrides: Mapping[str, Any]) -> Document:
    data, paths = document.data, []
    for dotted, value in overrides.items():
        path = tuple(dotted.split("."))
        if not all(path) or len(path) > MOST_NESTING:
            raise InputError(
                Problem(
                    say("{text} is not a field", text=quoted(dotted)), say("Write a path such as car.mass."), "--set"
                )
            )
        if value is None and not _has_section(data, path[:-1]):
            # Making the section to hold nothing would declare a part that the design does not have.
            message = say(
                "{field} cannot be removed: the design has no {part}",
                field=quoted(dotted),
                part=quoted(".".join(path[:-1])),
            )
            raise InputError(Problem(message, say("Check the path, or give a value."), "--set"))
        data = with_value(data, path, value)
        paths.append(path)
    return document._replace(data=data, overridden=(*document.overridden, *paths))


def with_values(section: Any, values: dict[Path, Any]) -> Any:
    """Several changes at once, each to a field that is there. Every section is copied once, however many there are."""
    if () in values:
        return values[()]
    below: dict[str, dict[Path, Any]] = {}
    for path, value in values.items():
        below.setdefault(path[0], {})[path[1:]] = value
    if not isinstance(section, Mapping):
        return section  # a shorthand, which the model expands again
    return {key: with_values(inner, below[str(key)]) if str(key) in below else inner for key, inner in section.items()}


def with_value(section: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    if _is_designation(section):
        section = {"designation": section}  # a catalog part keeps its other properties
    if isinstance(section, list):
        section = {str(index): item for index, item in enumerate(section)}
    changed = dict(section) if isinstance(section, Mapping) else {}
    changed[path[0]] = with_value(changed.get(path[0]), path[1:], value)
    return changed


def _has_section(section: Any, path: Path) -> bool:
    for key in path:
        section = section.get(key) if isinstance(section, Mapping) else None
    return isinstance(section, Mapping) or _is_designation(section)


def _is_designation(section: Any) -> bool:
    return isinstance(section, str) and not says_none(section)


def says_none(raw: object) -> bool:
    """False is what other YAML libraries, and spreadsheets, make of `no`."""
    return raw is False or (isinstance(raw, str) and raw.strip().strip("“”‘’«»").casefold() in _NONE)
