from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.output import deliver, format_for
from checker.errors import notice_about
from checker.language import phrase
from checker.reports.shared.view import View
from checker.run.prepare import designs_in, read_source


@click.command("suggest")
@click.argument("design", metavar="DESIGN")
@options.standards
@click.option(
    "--select",
    multiple=True,
    metavar="ID_OR_GROUP",
    help="Remedy only the failures of these rules. A change must still break no other rule.",
)
@options.ignore
@click.option("--allow", multiple=True, metavar="PATH", help="Let the search change this field too.")
@options.overrides
@options.rules
@options.catalogs
@options.strict
@options.format_of("suggest")
@options.output(help="Write the report to this .txt or .json file.")
def command(design: str, allow: tuple[str, ...], format_name: str | None, output: Path | None, **given: Any) -> None:
    """Find the smallest changes that remedy a design's failures.

    Exits 0 if it ran, 2 for unusable input. The design is never edited.
    """
    # Imported here because it loads numpy, which the list of commands does not need.
    from checker.studies.suggestions.suggest import proposal_for

    chosen = format_for("suggest", output, format_name)
    asked = options.gathered(**given)
    proposals = [proposal_for(document, allow, asked) for document in designs_in(*read_source(design))]
    notices = (notice_about(design, notice) for proposal in proposals for notice in proposal.report.notices)
    complain(dict.fromkeys(notices), phrase("notice"))
    deliver(chosen, chosen.render(proposals, View() if output else View(terminal=terminal())), output)
