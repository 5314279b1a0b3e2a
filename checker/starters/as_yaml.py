"""A starter as commented YAML.

A key with nothing after it states nothing, but one with keys under it says that the part exists. So a part that a
machine may lack stays commented out.
"""

import json
import re
from collections.abc import Iterator, Set

from checker.language import say
from checker.starters.fields import help_text
from checker.starters.outline import Line, Need, Outline
from checker.starters.wording import HEADINGS, advice_on, title_of

_COMMENT_COLUMN = 32
_NEEDS_NO_QUOTES = re.compile(r"(?!.*(: | #|:$))(?!(null|Null|NULL)$)(-?\w|=)[^\n]*")


def render(outline: Outline, *, in_full: bool = True) -> str:
    """A section cannot be split, so its rare fields would stand between the first ones of it and of the next."""
    lines = outline.lines if in_full else _usual(outline.lines)
    notes = [title_of(outline), advice_on(outline), say("Write each quantity with its unit, as in 630 kg.")]
    if not outline.is_example:
        notes.append(
            say(
                "To use a line that starts with '# ', delete the '# ' from that line and from the lines it is "
                "nested in."
            )
        )
    texts = [f"## {note}" for note in notes]
    need = None
    follows_section = True
    for line in lines:
        if line.need != need and not outline.is_example:
            need, follows_section = line.need, False
            texts += ["", f"## ===== {say(HEADINGS[need])} ====="]
        elif line.lines or follows_section:
            texts.append("")
        follows_section = bool(line.lines)
        texts += _texts(line, outline.is_example, may_be_blank=True)
    if not (in_full or outline.is_example):
        parts = ", ".join(line.path[0] for line in outline.lines if line.entry.field.optional)
        more = say("For the rarer fields and the optional parts: liftcheck new {kind} --all", kind=outline.kind)
        texts += ["", f"## {more}", f"## {parts}"]
    return "\n".join(texts) + "\n"


def _usual(lines: list[Line]) -> list[Line]:
    return [line._replace(lines=_usual(line.lines)) for line in lines if line.need <= Need.USUAL]


def _texts(
    line: Line, is_example: bool, *, may_be_blank: bool, outer: Set[str] = frozenset(), beside: Set[str] = frozenset()
) -> Iterator[str]:
    field, depth = line.entry.field, len(line.path) - 1
    is_stated = is_example or any(inner.value for inner in line.with_descendants())
    # With a bare key at the top, a line uncommented below it cannot fall into the section above.
    is_top = depth == 0 and bool(line.lines or line.need <= Need.USUAL)
    is_live = is_stated or is_top or (may_be_blank and line.need == Need.FIRST)
    text = f"{'  ' * depth}{'' if is_live else '# '}{line.path[-1]}: {_value_text(line.value)}"
    # Uncommented alone, such a line could pass for a field of the same name further out.
    caution = (
        say("only with {key}: above it", key=line.path[-2]) + ". " if not is_live and line.path[-1] in outer else ""
    )
    is_a_name = line.entry.pattern[-1] != line.path[-1]
    yield text.rstrip() if is_a_name else f"{text:<{_COMMENT_COLUMN - 2}}  # {caution}{help_text(line.entry)}"
    may_be_blank = may_be_blank and is_live and not (field.removable or field.item)
    for inner in line.lines:
        yield from _texts(
            inner, is_example, may_be_blank=may_be_blank, outer=outer | beside, beside=line.entry.children.keys()
        )


def _value_text(value: str | list[str]) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_value_text, value))}]"
    return value if not value or _NEEDS_NO_QUOTES.fullmatch(value) else json.dumps(value, ensure_ascii=False)
