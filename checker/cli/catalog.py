from pathlib import Path

import click

from checker.cli import options
from checker.cli.console import terminal
from checker.cli.output import print_line
from checker.errors import InputError, Problem, UnreadableError
from checker.reports.reference.listings import catalog_part_text, catalog_table_text, catalogs_text
from checker.rulebook.cache import load_catalogs
from checker.rulebook.catalogs import folded


@click.command("catalog")
@click.argument("words", nargs=-1, metavar="[CATALOG] [DESIGNATION]")
@options.catalogs
def command(words: tuple[str, ...], **extra: tuple[Path, ...]) -> None:
    """List the catalogs, show one, or show a part."""
    catalogs = load_catalogs(extra["catalogs"])
    catalog = words[0].lower() if words and catalogs.tables(words[0].lower()) else ""
    designation = " ".join(words[1:] if catalog else words)
    if designation:
        try:
            print_line(catalog_part_text(catalogs.find(catalog, designation), folded(designation), terminal()))
        except UnreadableError as unknown:
            raise InputError(Problem(unknown.message, unknown.cure)) from None
    elif catalog:
        print_line("\n\n".join(catalog_table_text(table, terminal()) for table in catalogs.tables(catalog)))
    else:
        print_line(catalogs_text(catalogs.tables()))
