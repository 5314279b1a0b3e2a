"""Correct the mistakes in YAML that have only one possible meaning. Line numbers stay the same."""

import re
from functools import lru_cache

# YAML takes these for letters: an indented key would silently leave its section.
_ODD_SPACES = "\u00a0\u2000-\u200a\u202f\u205f\u3000"
_INVISIBLE = "\u200b\u2060\ufeff"
_MAY_HAVE_SLIPS = re.compile(f"[{_ODD_SPACES}{_INVISIBLE}“‘«]|:\\S|:\t")
_MARGIN = re.compile(f"[ \t{_ODD_SPACES}{_INVISIBLE}]*(?:-[ \t{_ODD_SPACES}]+)*")
# Neither en81-20:2020 nor https://example.org is a key.
_KEY = re.compile(r"([^\W\d]\w*(?:[\s-][^\W\d]\w*){0,5}\s{0,40}):(?![:/\\])")
_ANY_KEY = re.compile(r"""([^\s#{\["'][^:#]*|"[^"]*"|'[^']*'):(?=\s|$)""")
_NO_VALUE = re.compile(r"(?:&\S+)?\s*(?:#.*)?")
# Seldom needed, so compiled only then.
_CURLY = r"(?:“([^“”]*)”|‘([^‘’]*)’|«([^«»]*)»)(\s+#.*|\s*)"
_SPACE_THAT_COUNTS = f"(?<=:)[{_ODD_SPACES}]|[{_ODD_SPACES}](?=#)"
_TABBED_MARGIN = r"(?m)^[ \t]*(?:-[ \t]+)*"


def corrected(text: str) -> str:
    if not _MAY_HAVE_SLIPS.search(text):
        return text
    lines = []
    runs_on_from: int | None = None  # the column of a key whose value may go on below it
    for typed in text.split("\n"):
        line, runs_on_from = _corrected_line(typed, runs_on_from)
        lines.append(line)
    return "\n".join(lines)


@lru_cache(maxsize=4096)  # the designs of a product range share most of their lines
def _corrected_line(line: str, runs_on_from: int | None) -> tuple[str, int | None]:
    margin = _MARGIN.match(line)[0]  # type: ignore[index]
    rest = line[len(margin) :]
    if not margin.isascii():
        margin = re.sub(f"[{_INVISIBLE}]", "", re.sub(f"[{_ODD_SPACES}]", " ", margin))
    indent = len(margin.partition("-")[0].expandtabs(2))
    if rest and not rest.startswith("#") and (runs_on_from is None or indent <= runs_on_from):
        column = len(margin.expandtabs(2))
        if key := _KEY.match(rest) or _ANY_KEY.match(rest):
            value = _value(rest[key.end() :])
            rest = f"{key[1]}: {value}"
            runs_on_from = None if _NO_VALUE.fullmatch(value) else column
        else:
            runs_on_from = None if _NO_VALUE.fullmatch(rest) or rest.startswith("---") else max(column - 1, indent)
    return margin + rest, runs_on_from


def _value(typed: str) -> str:
    value = typed.strip()
    if value.isascii():
        return value
    if curly := re.fullmatch(_CURLY, value):
        import json

        return json.dumps(curly[1] or curly[2] or curly[3] or "", ensure_ascii=False)
    return value if value.startswith(('"', "'")) else re.sub(_SPACE_THAT_COUNTS, " ", value)


def with_tabs_expanded(text: str, width: int) -> str:
    return re.sub(_TABBED_MARGIN, lambda margin: margin[0].expandtabs(width), text)
