"""YAML, read from the parser's events.

Every scalar stays text: YAML's own typing makes 121 of `2:1` and 5.1 of clause `5.10`. Events also let deep nesting
be refused before it can overflow the C loader's stack.
"""

from collections.abc import Iterable
from typing import Any

import yaml

from checker.errors import InputError, Problem
from checker.expressions.tree import Path
from checker.language import phrase, relayed, say
from checker.readers.builder import TreeBuilder
from checker.readers.document import Document, is_free_text
from checker.readers.yaml_losses import losses
from checker.readers.yaml_slips import corrected, with_tabs_expanded

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NOTHING = frozenset({"", "~", "null", "Null", "NULL"})
_TAB_WIDTHS = (2, 4, 8)
_SYNTAX_CURE = phrase(
    "Indent with spaces, put a space after each colon, and quote text that holds ': ' or starts with a sign."
)


def read_yaml(text: str, file: str) -> Document:
    try:
        builder = _read_with_any_tabs(corrected(text), file)
    except yaml.MarkedYAMLError as fault:
        line = fault.problem_mark.line + 1 if fault.problem_mark else None
        began = fault.context_mark.line + 1 if fault.context_mark else line
        why = relayed(str(fault.problem), say("syntax error"))
        if began != line:
            context = relayed(str(fault.context), say("in what runs"))
            why = say("{why} ({context} from line {line})", why=why, context=context, line=began)
        raise InputError(Problem(say("not valid YAML: {why}", why=why), say(_SYNTAX_CURE), file, line)) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        raise InputError(Problem(say("the text holds a control character"), say("Delete it."), file, line)) from None
    return builder.document()


def _read_with_any_tabs(text: str, file: str) -> TreeBuilder:
    """YAML forbids tabs in the margin. They are taken if no usual width of a tab gives the file another meaning."""
    try:
        return _read(text, file)
    except yaml.MarkedYAMLError:
        if with_tabs_expanded(text, 2) == text:
            raise
    readings, faults = [], []
    for width in _TAB_WIDTHS:
        try:
            readings.append(_read(with_tabs_expanded(text, width), file))
        except yaml.MarkedYAMLError as fault:
            faults.append(fault)
    if not readings:
        raise max(faults, key=lambda fault: fault.problem_mark.line if fault.problem_mark else 0)
    for other in readings[1:]:
        if moved := set(other.lines.items()) ^ set(readings[0].lines.items()):
            raise other.refuse(
                min(line for _, line in moved),
                say("tabs and spaces are mixed, so it is not clear which section this line is in"),
                say("Indent with spaces only."),
            )
    return readings[0]


def _read(text: str, file: str) -> TreeBuilder:
    builder = TreeBuilder(file)
    parser = _LOADER(text)
    try:
        _build(iter(parser.get_event, None), builder, text)
    finally:
        parser.dispose()
    return builder


def _build(events: Iterable[Any], builder: TreeBuilder, text: str) -> None:
    anchors: dict[str, Any] = {}
    aliases: set[str] = set()
    free_texts: list[tuple[Path, int, Any]] = []
    open_anchors: list[str | None] = []
    for event in events:
        line = event.start_mark.line + 1
        if getattr(event, "tag", None):
            raise builder.refuse(
                line, say("YAML tags are not supported"), say("Remove the tag, or quote text that starts with !.")
            )
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NOTHING else event.value
            if event.anchor:
                anchors[event.anchor] = value
            if builder.wants_key:
                builder.name(event.value, line)
            elif builder.open:
                if is_free_text(path := builder.add(value, line)):
                    free_texts.append((path, builder.lines[path], event))
            elif value is not None:
                _refuse_second_document(builder, line)
                builder.add(value, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            _refuse_second_document(builder, line)
            builder.begin({} if isinstance(event, yaml.MappingStartEvent) else [], line)
            open_anchors.append(event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            container = builder.end()
            if anchor := open_anchors.pop():
                anchors[anchor] = container
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise builder.refuse(
                    line,
                    say("*{anchor} has no anchor", anchor=event.anchor),
                    say("Define &{anchor} above it.", anchor=event.anchor),
                )
            _refuse_second_document(builder, line)
            builder.add_copy(anchors[event.anchor], line)
            aliases.add(event.anchor)
    builder.notices += losses(text, free_texts, aliases)


def _refuse_second_document(builder: TreeBuilder, line: int) -> None:
    if not builder.open and builder.root is not None:
        raise builder.refuse(
            line, say("the file holds more than one YAML document"), say("Put each in a file of its own.")
        )
