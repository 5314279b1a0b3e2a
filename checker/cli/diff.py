from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.earlier import refuse_to_replace_input
from checker.cli.output import print_content, write_file
from checker.errors import InputError, Problem
from checker.language import phrase, say
from checker.reports.diff import json, text
from checker.reports.shared.terminal import Terminal
from checker.studies.comparison.job import diff_of

_EXIT_CODES = {"no_worse": 0, "worse": 1, "incomplete": 3}
_EXTENSIONS = {".txt": "text", ".json": "json"}


@click.command("diff")
@click.argument("old", metavar="OLD")
@click.argument("new", required=False, metavar="[NEW]")
@click.option("--standard", "standards", multiple=True, metavar="ID", help="Once: both sides. Twice: old, then new.")
@options.select
@options.ignore
@options.rules
@options.catalogs
@options.strict
@click.option("--format", "format_name", type=click.Choice(list(_EXTENSIONS.values())), help="Default: text.")
@options.output(help="A .txt or .json file.")
def command(old: str, new: str | None, format_name: str | None, output: Path | None, **given: Any) -> None:
    """Compare two designs or saved JSON reports, or one design under two editions.

    Exits 0 if nothing is worse, 1 if a failure opened or grew, 2 for unusable input, 3 if a check is lost.
    """
    refuse_to_replace_input(output, filter(None, (old, new)))
    if output and not (format_name := format_name or _EXTENSIONS.get(output.suffix.lower())):
        cure = say("Use one of {extensions}, or --format.", extensions=", ".join(_EXTENSIONS))
        raise InputError(Problem(say("the extension names no format"), cure, str(output)))
    asked = options.gathered(**given)
    found = diff_of(old, new, asked)
    complain(found.notices, phrase("notice"))
    if format_name == "json":
        content, is_untouched = json.render(found), json.is_untouched
    else:
        content = text.render(found, Terminal() if output else terminal(), asked.rules)
        is_untouched = text.is_untouched
    if output:
        write_file(output, content, is_untouched)
    else:
        print_content(content)
    raise SystemExit(_EXIT_CODES[found.verdict])
