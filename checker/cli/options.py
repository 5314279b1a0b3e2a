"""Options that several commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from checker.errors import InputError, Problem
from checker.language import say
from checker.readers.overrides import split_assignment
from checker.reports.registry import ResultType, formats_of
from checker.run.options import Options


def gathered(select: tuple[str, ...] = (), **others: Any) -> Options:
    """Build the options from the values that click has read."""
    return Options(select=select or None, settings_file=click.get_current_context().obj.file, **others)


def _assignments(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> dict[str, Any]:
    return dict(map(split_assignment, values))


def _one_file(context: click.Context, option: click.Parameter, files: tuple[Path, ...]) -> Path | None:
    """Refuse a repeated -o. Click would keep the last name, and an old report under the other name would look new."""
    if len(files) > 1:
        raise InputError(Problem(say("-o is given more than once"), say("Run the command once for each file.")))
    return files[0] if files else None


def output(help: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option(
        "-o", "--output", multiple=True, type=click.Path(path_type=Path), metavar="FILE", callback=_one_file, help=help
    )


def format_of(result_type: ResultType) -> Callable[[Callable[..., None]], Callable[..., None]]:
    return click.option(
        "--format",
        "format_name",
        type=click.Choice(list(formats_of(result_type))),
        help="Format of the report. Default: text.",
    )


standards = click.option(
    "--standard", "standards", multiple=True, metavar="ID", help="Use this edition, not the design's own."
)
select = click.option("--select", multiple=True, metavar="ID_OR_GROUP", help="Check only these rules.")
ignore = click.option("--ignore", multiple=True, metavar="ID_OR_GROUP", help="Leave these rules out.")
strict = click.option("--strict/--no-strict", help="Treat advice as requirements.")
overrides = click.option(
    "--set",
    "overrides",
    multiple=True,
    metavar="PATH=VALUE",
    callback=_assignments,
    help="Override one field, as in car.mass=800kg.",
)
rules = click.option(
    "--rules", multiple=True, type=click.Path(exists=True, path_type=Path), metavar="DIR", help="Add these rule files."
)
catalogs = click.option(
    "--catalogs", multiple=True, type=click.Path(exists=True, path_type=Path), metavar="DIR", help="Add these catalogs."
)
