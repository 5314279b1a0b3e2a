"""The pre-commit hook: `liftcheck check` on those of a commit's files that are designs."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from checker.cli.__main__ import run as run_liftcheck
from checker.cli.check import command
from checker.cli.earlier import remove_earlier_reports
from checker.cli.sorting import is_set_aside, shows_a_design
from checker.exits import guarded


@guarded()
def run() -> None:
    try:
        arguments = check_arguments(sys.argv[1:])
    except BaseException:  # the run stopped before the check, which would have removed the earlier report
        remove_earlier_reports("check", sys.argv[1:])
        raise
    if arguments:
        sys.argv[1:] = arguments
        run_liftcheck()


def check_arguments(arguments: Sequence[str]) -> list[str]:
    """The command line for the hook's options and files. It is empty if none of the files is a design."""
    with_value = {name for p in command.params if isinstance(p, click.Option) and not p.is_flag for name in p.opts}
    options, designs = [], []
    words = iter(arguments)
    for word in words:
        if word in with_value | {"--lang", "--decimal-mark", "--config"}:
            options += [word, next(words, "")]
        elif word.startswith("-") and not Path(word).is_file():
            options.append(word)
        elif is_design(Path(word)):
            designs.append(word)
    return ["check", *options, "--", *designs] if designs else []


def is_design(file: Path) -> bool:
    return not is_set_aside(file) and shows_a_design(file)
