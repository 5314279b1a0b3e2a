"""Lay text out for a terminal."""

import re
import textwrap
from functools import lru_cache
from typing import NamedTuple

import click

# A name in a design must not be able to move the cursor, change the colour or forge a line.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


@lru_cache(maxsize=512)  # the designs of a range share most of their long lines
def _wrapped(text: str, width: int, indent: int, hang: int) -> str:
    if text and indent + len(text) <= width and not text[-1].isspace():
        return " " * indent + text
    return textwrap.fill(
        text,
        width,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hang),
        break_long_words=False,
        break_on_hyphens=False,
    )


class Terminal(NamedTuple):
    width: int = 120
    colour: bool = False

    def line(self, text: str, indent: int = 0, hang: int = 2, colour: str | None = None, bold: bool = False) -> str:
        wrapped = _wrapped(printable(text), self.width, indent, hang)
        return click.style(wrapped, fg=colour, bold=bold) if self.colour and (colour or bold) else wrapped
