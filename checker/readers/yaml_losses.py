"""Notices for free text of which YAML's own rules have dropped or changed a part."""

import re
from collections.abc import Iterator
from typing import Any

from checker.errors import quoted
from checker.expressions.tree import Path
from checker.language import say

_LINE_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_CUT = re.compile(r"[ \t]+(#[^\s#].*)")
# A folder of Windows, or an escape for a character that no text holds.
_BACKSLASH = re.compile(r"\b[A-Za-z]:\\(?!\\)|(?<!\\)(?:\\\\)*\\[abefv0]")


def losses(text: str, scalars: list[tuple[Path, int, Any]], aliases: set[str]) -> Iterator[str]:
    """Each scalar is a parser's event, with the path and the line of its key."""
    if not scalars or not any(sign in text for sign in "#&\\"):
        return
    lines = [*_LINE_BREAK.split(text), "", ""]
    for path, line, event in scalars:
        field = ".".join(path)
        start, end = event.start_mark, event.end_mark
        lost = None if event.style else _cut_off(lines, line - 1, end.line, end.column)
        if not lost and event.anchor and event.anchor not in aliases:
            lost = f"&{event.anchor}"
        if lost:
            yield say(
                "line {line}: YAML has dropped {lost} from {field}. To keep it, put the whole text in quotes",
                lost=quoted(lost),
                line=line,
                field=field,
            )
        elif event.style == '"' and _BACKSLASH.search("".join(lines[start.line : end.line + 1])[start.column :]):
            yield say(
                "line {line}: YAML has taken a backslash in {field} for an escape. To keep it, use single quotes",
                line=line,
                field=field,
            )


def _cut_off(lines: list[str], key: int, last: int, column: int) -> str | None:
    """What follows a # with no space after it, on the text's last line or indented below that."""
    if cut := _CUT.match(lines[last], column):
        return cut[1].strip()
    below = _CUT.match(lines[last + 1])
    margin = len(lines[key]) - len(lines[key].lstrip(" -"))
    return below[1].strip() if below and below.start(1) > margin else None
