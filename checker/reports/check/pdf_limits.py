"""What a PDF cannot hold: a dossier too long for the memory that typesetting takes, and letters of other scripts."""

import math
import os
import re
from contextlib import suppress
from functools import cache
from pathlib import Path

import typst

from checker.errors import InputError, Problem
from checker.language import say
from checker.units import show

# Typst lays out the whole document in memory, and aborts the process if memory runs out. These sizes are measured.
_MEMORY_TO_START = 150e6  # bytes
_MEMORY_PER_LETTER = 700  # of the dossier's data
LEAST_LETTERS_PER_CHECK = 2500
_USABLE_SHARE = 0.8  # a limit also counts libraries, and memory that is only reserved
_CONTROL_GROUP_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")

_BEYOND_LATIN = re.compile("[^\x00-\u017f]")
_MOST_LETTERS_NAMED = 10


def refuse_too_long(letters: int) -> None:
    limit = min(_limits_of_this_process(), default=math.inf)
    if _MEMORY_TO_START + _MEMORY_PER_LETTER * letters > limit:
        message = say(
            "the dossier is too long for a PDF: it would take more than {limit} GB of memory",
            limit=show(limit / 1e9, "", 2),
        )
        raise InputError(Problem(message, say("Write it as .html, or check fewer designs or rules at a time.")))


def _limits_of_this_process() -> list[float]:
    limits = []
    with suppress(AttributeError, ValueError, OSError):  # Windows
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(ImportError):  # Windows
        import resource

        limits += [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    for file in _CONTROL_GROUP_LIMITS:
        with suppress(OSError, ValueError):  # no such file, or "max"
            limits.append(int(Path(file).read_text()))
    return [_USABLE_SHARE * limit for limit in limits if limit > 0]


def letters_without_glyph(text: str) -> list[str]:
    """The first few characters that the fonts lack."""
    lacking = []
    for letter in dict.fromkeys(_BEYOND_LATIN.findall(text)):
        if not _has_glyph(letter):
            lacking.append(letter)
        if len(lacking) == _MOST_LETTERS_NAMED:
            break
    return lacking


@cache
def _has_glyph(letter: str) -> bool:
    """Typst draws an empty box in silence, except in an archival PDF, which may hold none."""
    source = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letter"
    try:
        typst.compile(source, sys_inputs={"letter": letter}, ignore_system_fonts=True, pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True
