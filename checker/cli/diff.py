from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.earlier import refuse_to_replace_input
from checker.cli.output import deliver, format_for
from checker.language import phrase
from checker.reports.shared.terminal import Terminal
from checker.reports.shared.view import View
from checker.studies.comparison.job import diff_of

_EXIT_CODES = {"no_worse": 0, "worse": 1, "incomplete": 3}


@click.command("diff")
@click.argument("old", metavar="OLD")
@click.argument("new", required=False, metavar="[NEW]")
@click.option(
    "--standard",
    "standards",
    multiple=True,
    metavar="ID",
    help="Use this edition for both designs. Give the option twice to name the old edition, then the new one.",
)
@options.select
@options.ignore
@options.rules
@options.catalogs
@options.strict
@options.format_of("diff")
@options.output(help="Write the report to this .txt or .json file.")
def command(old: str, new: str | None, format_name: str | None, output: Path | None, **given: Any) -> None:
    """Compare two designs or saved JSON reports, or one design under two editions.

    Exits 0 if nothing is worse, 1 if a failure is new or worse, 2 for unusable input, 3 if a check cannot be compared.
    """
    refuse_to_replace_input(output, filter(None, (old, new)))
    chosen = format_for("diff", output, format_name)
    asked = options.gathered(**given)
    found = diff_of(old, new, asked)
    complain(found.notices, phrase("notice"))
    view = View(terminal=Terminal() if output else terminal(), rules=asked.rules)
    deliver(chosen, chosen.render(found, view), output)
    raise SystemExit(_EXIT_CODES[found.verdict])
