"""Results go to stdout and all else to stderr."""

import os
import shutil
import sys
from collections.abc import Iterable

import click

from checker.cli.settings import traced_to_settings
from checker.errors import Problem
from checker.exits import UNUSABLE
from checker.language import phrase, say
from checker.reports.shared.terminal import Terminal, printable

__all__ = ["UNUSABLE", "complain", "terminal"]


def complain(problems: Iterable[Problem], label: str = phrase("error")) -> None:
    for problem in map(traced_to_settings, problems):
        click.echo(f"{say(label)}: {printable(str(problem))}", err=True)


def terminal() -> Terminal:
    """Redirected output has one width and no colour, so that the same input gives the same bytes."""
    if not sys.stdout.isatty():
        return Terminal()
    return Terminal(min(max(shutil.get_terminal_size().columns, 60), 140), colour=not os.environ.get("NO_COLOR"))
