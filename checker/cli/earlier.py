"""Remove the earlier report that -o names before anything can fail, so that it never stands for this run.

Only that holds when the run is killed outright, or when the command line is too faulty for click to read.
"""

import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from importlib import import_module
from itertools import pairwise, takewhile
from pathlib import Path

from checker.cli.settings import values_of
from checker.errors import InputError, Problem
from checker.language import say

# The modules whose `is_untouched` knows a command's own output. Other reports of `check` may be too long for it.
_TEXT_WRITERS = {"check": "reports.check.text", "diff": "reports.diff.text", "suggest": "reports.suggest.text"}
_OTHER_WRITERS = {"diff": "reports.diff.json", "suggest": "reports.suggest.json", "sweep": "reports.check.html"}
_OUTPUT = re.compile(r"(?:--output(?:=|$)|-v*o)(.*)", re.DOTALL)


def remove_earlier_reports(command: str, arguments: Sequence[str]) -> None:
    words = list(takewhile("--".__ne__, arguments))
    if {"-h", "--help", "--version"} & set(words):
        return
    outputs, others = _outputs_and_others(words)
    for file in outputs:
        try:
            if _is_own(command, file, words) and not _is_saved_input(file, [*others, *arguments[len(words) :]]):
                file.unlink(missing_ok=True)
        except OSError as fault:
            message = say("cannot remove the earlier report: {why}", why=say(str(fault.strerror)))
            raise InputError(Problem(message, say("Check the folder."), str(file))) from None


def refuse_to_replace_input(output: Path | None, inputs: Iterable[str]) -> None:
    if output and _is_saved_input(output, inputs):
        message = say("this saved report is an input of the command, so it cannot be its output too")
        raise InputError(Problem(message, say("Choose another name."), str(output)))


def _is_saved_input(file: Path, inputs: Iterable[str]) -> bool:
    """A JSON report may be all that is left of an old design, and `diff` compares with it."""
    from checker.reports.check.json import OPENING

    for name in inputs:
        with suppress(OSError, ValueError):  # most words name no file
            if file.is_file() and file.samefile(name):
                with file.open("rb") as stream:
                    return stream.read(len(OPENING)) == OPENING
    return False


def _outputs_and_others(words: Sequence[str]) -> tuple[list[Path], list[str]]:
    outputs, others, is_value = [], [], False
    for word, after in pairwise([*words, ""]):
        if option := _OUTPUT.fullmatch(word):
            outputs.append(Path(option[1] or after))
        elif not is_value:
            others.append(word)
        is_value = bool(option and not option[1])
    return outputs, others


def _is_own(command: str, file: Path, words: Sequence[str]) -> bool:
    if not os.path.isfile(file) or file.is_symlink() or not os.access(file, os.R_OK):  # noqa: PTH113 (Path raises on a long name)
        return False
    if command == "check":
        from checker.reports.check.recognition import is_untouched_report

        if is_untouched_report(file):
            return True
    writers = [_OTHER_WRITERS.get(command), _TEXT_WRITERS.get(command) if _asks_for_text(file, words) else None]
    return any(import_module(f"checker.{name}").is_untouched(file.read_bytes()) for name in writers if name)


def _asks_for_text(file: Path, words: Sequence[str]) -> bool:
    """Text is known only by its last line, with which a user's notes could end too."""
    from checker.reports.formats import FORMATS

    named = [name for name in values_of("--format", words) if name in FORMATS]
    return named[-1] == "text" if named else file.suffix.lower() == ".txt"
