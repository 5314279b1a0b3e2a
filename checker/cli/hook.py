"""The pre-commit hook: `liftcheck check` on those of a commit's files that are designs."""

import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import click

from checker.__main__ import run as run_liftcheck
from checker.cli.check import command
from checker.errors import InputError
from checker.exits import guarded
from checker.model.machine import KINDS
from checker.readers import LARGEST_FILE, SHEET_EXTENSIONS, is_other_sheet, read_file
from checker.readers.document import letters_of

_SIGN_OF_A_DESIGN = re.compile(
    rf"\b(kind\W+({'|'.join(KINDS)})\b|(standards|rated_load)[\"']?\s*:)".replace("_", "[ _-]*"),
    re.IGNORECASE | re.ASCII,
)


@guarded()
def run() -> None:
    if arguments := check_arguments(sys.argv[1:]):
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
    """A design with a slip in it must still count, so that the slip is reported."""
    if file.suffix.lower() in SHEET_EXTENSIONS:
        return not file.name.startswith("~$") and not is_other_sheet(file)
    try:
        content = read_file(file).data
    except InputError:
        return _mentions_a_design(file)
    if not isinstance(content, Mapping):
        return _mentions_a_design(file)
    keys = {letters_of(key): value for key, value in content.items()}
    return (
        letters_of(keys.get("kind")) in map(letters_of, KINDS)
        or "ratedload" in keys
        or len(keys.keys() & {"format", "kind", "standards"}) > 1
    )


def _mentions_a_design(file: Path) -> bool:
    try:
        with file.open("rb") as stream:
            start = stream.read(LARGEST_FILE)
    except OSError:
        return True  # the check says why it cannot be read
    return bool(_SIGN_OF_A_DESIGN.search(start.replace(b"\0", b"").decode("latin-1")))  # UTF-16 too
