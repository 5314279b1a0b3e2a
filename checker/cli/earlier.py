"""Remove the earlier report that -o names, so that nobody takes it for the report of a run that failed.

The report is removed before anything else happens, because the run may be killed outright, or the command line may be
too faulty for click to read.
"""

import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import pairwise, takewhile
from pathlib import Path

from checker.cli.output import holds_report
from checker.cli.settings import values_of
from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.registry import formats_of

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
    formats = [each for each in formats_of(command).values() if each.name != "text" or _asks_for_text(file, words)]
    return any(holds_report(file, each) for each in formats)


def _asks_for_text(file: Path, words: Sequence[str]) -> bool:
    """A text report is recognised only by its last line, and a user's notes could end with the same line."""
    named = [name for name in values_of("--format", words) if name in formats_of("check")]
    return named[-1] == "text" if named else file.suffix.lower() == ".txt"
