"""The command line: a module per command, imported only when that command runs."""

import io
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any

import click

from checker.cli.console import UNUSABLE, complain
from checker.cli.earlier import remove_earlier_reports
from checker.cli.settings import Settings, settings_for, values_of
from checker.errors import InputError
from checker.exits import drop_unwritable_output, guarded
from checker.language import DECIMAL_MARKS, LANGUAGES, current_locale, phrase, speaking
from checker.version import __version__

_COMMANDS = (
    "new",
    "check",
    "suggest",
    "diff",
    "sweep",
    "explain",
    "rules",
    "coverage",
    "catalog",
    "schema",
    "test-rules",
)


def _set_locale(context: click.Context, option: click.Parameter, value: str | None) -> None:
    """Set the language until the program ends, so that error messages are translated too."""
    if value:
        chosen = current_locale()._replace(**{str(option.name): DECIMAL_MARKS.get(value, value)})
        context.meta["locale"].enter_context(speaking(*chosen))


# Every command has these options.
_LOCALE_OPTIONS = [
    click.Option(
        names, type=click.Choice(list(choices)), help=text, is_eager=True, expose_value=False, callback=_set_locale
    )
    for names, choices, text in (
        (["--lang", "language"], LANGUAGES, "Language of reports and messages. Default: en."),
        (["--decimal-mark"], DECIMAL_MARKS, "Decimal mark of reports. Default: point."),
    )
]


def _report_settings_faults(context: click.Context, option: click.Parameter, value: object) -> None:
    """Report the faults of the settings file, which was read before any option to find its language."""
    settings: Settings = context.obj or Settings()
    complain(settings.notices, phrase("notice"))
    if settings.problems:
        raise InputError(settings.problems)


_SETTINGS_OPTIONS = [
    click.Option(
        ["--config"],
        metavar="FILE",
        help="Read the settings from this file instead of the nearest liftcheck.toml.",
        expose_value=False,
        callback=_report_settings_faults,
    ),
    click.Option(["--no-config"], is_flag=True, help="Do not read any liftcheck.toml.", expose_value=False),
]


def _language_among(arguments: Sequence[str], otherwise: str) -> str:
    named = values_of("--lang", arguments)
    return named[-1] if named and named[-1] in LANGUAGES else otherwise


def _in_present_language(command: click.Command) -> click.Command:
    if current_locale().language == "en":
        return command
    from checker.cli.translation import translate_click, translated

    translate_click()
    return translated(command)


@contextmanager
def _guarded_step() -> Iterator[None]:
    """Guard one step of click, which would otherwise exit 1 on Ctrl-C or a closed pipe."""
    with guarded(click.ClickException, click.exceptions.Exit):
        try:
            yield
        except InputError as unusable:
            complain(unusable.problems)
            drop_unwritable_output()
            raise SystemExit(UNUSABLE) from None


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"checker.cli.{cmd_name.replace('-', '_')}").command
        command.params += [option for option in _LOCALE_OPTIONS + _SETTINGS_OPTIONS if option not in command.params]
        command.short_help = (command.help or "").partition("\n")[0]  # or click cuts it short in the list
        return _in_present_language(command)

    def main(self, args: Sequence[str] | None = None, *others: Any, **settings: Any) -> Any:
        """Help and usage errors may come before any option is read, so the language is looked for first."""
        arguments = [*(sys.argv[1:] if args is None else args)]
        with (
            speaking(_language_among(arguments, current_locale().language), current_locale().decimal_mark),
            _guarded_step(),
        ):
            remove_earlier_reports(next((word for word in arguments if word in _COMMANDS), "check"), arguments)
            usual = settings_for(arguments)
            language = _language_among(arguments, usual.values.get("lang", current_locale().language))
        with speaking(language, current_locale().decimal_mark), _guarded_step():
            if usual.problems or usual.notices:  # again, to word them in the file's own language
                usual = settings_for(arguments)
            settings |= {"obj": usual, "default_map": {name: usual.defaults_of(name) for name in _COMMANDS}}
            return click.Group.main(_in_present_language(self), args, *others, **settings)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _guarded_step():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")  # a console may lack a letter of a design's name
        with ExitStack() as ctx.meta["locale"], _guarded_step():
            return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--lang", type=click.Choice(LANGUAGES), expose_value=False, help="Language of reports and messages. Default: en."
)
@click.version_option(__version__, prog_name="liftcheck")
def main() -> None:
    """Check the design of a lift against rules that cite their clauses.

    Start with: liftcheck new traction_lift -o lift.xlsx

    liftcheck supports an engineer's review and certifies nothing.
    """
