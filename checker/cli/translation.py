"""Help and usage errors in another language. Imported only if one is asked for."""

import inspect
from copy import copy
from typing import TypeVar

import click
from click import core, decorators, exceptions, formatting, parser, types

from checker.language import say

AnyCommand = TypeVar("AnyCommand", bound=click.Command)


def translate_click() -> None:
    """Click asks gettext, which knows one language per process. `say` follows the language of the moment."""
    for module in (core, decorators, exceptions, formatting, parser, types):
        vars(module).update(_=say, ngettext=lambda one, several, count: say(one if count == 1 else several))


def translated(command: AnyCommand) -> AnyCommand:
    """A translated copy of the command. The command itself stays in English."""
    twin = copy(command)
    twin._help_option = None  # click keeps it, with its text, from the first use
    twin.params = [copy(parameter) for parameter in command.params]
    for holder in (twin, *twin.params):
        for name in ("help", "short_help", "metavar", "options_metavar", "subcommand_metavar"):
            if text := getattr(holder, name, None):
                setattr(holder, name, "\n\n".join(map(say, inspect.cleandoc(text).split("\n\n"))))
    for parameter in twin.params:
        if isinstance(parameter.type, click.Path):
            parameter.type = copy(parameter.type)
            parameter.type.name = say("path")
    return twin
