"""Remove the earlier report that -o names before anything can fail, so that it never stands for this run.

Only that holds when the run is killed outright, or when the command line is too faulty for click to read.
"""

import os
import re
from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import pairwise, takewhile
from pathlib import Path

from checker.cli.settings import values_of
from checker.errors import InputError, Problem
from checker.language import say

# The modules whose `is_untouched` knows a command's own output. Other reports of `check` may be too long for it.
_TEXT_WRITERS = {"check": "reports.text", "diff": "comparison.text", "suggest": "reports.proposal_text"}
_OTHER_WRITERS = {"diff": "comparison.json", "suggest": "reports.proposal_json", "sweep": "reports.html"}
_OUTPUT = re.compile(r"(?:--output(?:=|$)|-v*o)(.*)", re.DOTALL)


def remove_earlier_reports(command: str, arguments: Sequence[str]) -> None:
    words = list(takewhile("--".__ne__, arguments))
    if {"-h", "--help", "--version"} & set(words):
        return
    for file in _outputs_among(words):
        try:
            if _is_own(command, file, words):
                file.unlink(missing_ok=True)
        except OSError as fault:
            message = say("cannot remove the earlier report: {why}", why=say(str(fault.strerror)))
            raise InputError(Problem(message, say("Check the folder."), str(file))) from None


def _outputs_among(words: Sequence[str]) -> Iterator[Path]:
    for word, after in pairwise([*words, ""]):
        if option := _OUTPUT.fullmatch(word):
            yield Path(option[1] or after)


def _is_own(command: str, file: Path, words: Sequence[str]) -> bool:
    if not os.path.isfile(file) or file.is_symlink() or not os.access(file, os.R_OK):  # noqa: PTH113 (Path raises on a long name)
        return False
    if command == "check":
        from checker.reports.recognition import is_untouched_report

        if is_untouched_report(file):
            return True
    writers = [_OTHER_WRITERS.get(command), _TEXT_WRITERS.get(command) if _asks_for_text(file, words) else None]
    return any(import_module(f"checker.{name}").is_untouched(file.read_bytes()) for name in writers if name)


def _asks_for_text(file: Path, words: Sequence[str]) -> bool:
    """Text is known only by its last line, with which a user's notes could end too."""
    from checker.reports.formats import FORMATS

    named = [name for name in values_of("--format", words) if name in FORMATS]
    return named[-1] == "text" if named else file.suffix.lower() == ".txt"
