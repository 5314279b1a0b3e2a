"""Remove the earlier report that -o names before anything can fail, so that it never stands for this run.

Only that holds when the run is killed outright, or when the command line is too faulty for click to read.
"""

import os
import re
from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import pairwise, takewhile
from pathlib import Path

from checker.errors import InputError, Problem
from checker.language import say

# The modules whose `is_untouched` knows a command's own output. Those of `check` are too long to be read whole.
_WRITERS = {
    "diff": ("checker.comparison.text", "checker.comparison.json"),
    "suggest": ("checker.reports.proposal_text", "checker.reports.proposal_json"),
    "sweep": ("checker.reports.html",),
}
_OUTPUT = re.compile(r"(?:--output(?:=|$)|-v*o)(.*)", re.DOTALL)


def remove_earlier_reports(command: str, arguments: Sequence[str]) -> None:
    words = list(takewhile("--".__ne__, arguments))
    if {"-h", "--help", "--version"} & set(words):
        return
    for file in _outputs_among(words):
        try:
            if _is_own(command, file):
                file.unlink(missing_ok=True)
        except OSError as fault:
            message = say("cannot remove the earlier report: {why}", why=say(str(fault.strerror)))
            raise InputError(Problem(message, say("Check the folder."), str(file))) from None


def _outputs_among(words: Sequence[str]) -> Iterator[Path]:
    for word, after in pairwise([*words, ""]):
        if option := _OUTPUT.fullmatch(word):
            yield Path(option[1] or after)


def _is_own(command: str, file: Path) -> bool:
    if not os.path.isfile(file) or file.is_symlink() or not os.access(file, os.R_OK):  # noqa: PTH113 (Path raises on a long name)
        return False
    if command == "check":
        from checker.reports.recognition import is_untouched_report

        return is_untouched_report(file)
    return any(import_module(writer).is_untouched(file.read_bytes()) for writer in _WRITERS.get(command, ()))
