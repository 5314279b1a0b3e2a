from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.output import print_content, write_file
from checker.errors import InputError, Problem
from checker.language import phrase, say
from checker.reports.shared.terminal import Terminal
from checker.run.prepare import designs_in, read_source

_EXTENSIONS = {".txt": "text", ".json": "json"}


@click.command("suggest")
@click.argument("design", metavar="DESIGN")
@options.standards
@click.option("--select", multiple=True, metavar="ID_OR_GROUP", help="Cure only these rules; the rest still guard.")
@options.ignore
@click.option("--allow", multiple=True, metavar="PATH", help="Let this field change too.")
@options.overrides
@options.rules
@options.catalogs
@options.strict
@click.option("--format", "format_name", type=click.Choice(list(_EXTENSIONS.values())), help="Default: text.")
@options.output(help="A .txt or .json file.")
def command(design: str, allow: tuple[str, ...], format_name: str | None, output: Path | None, **given: Any) -> None:
    """Find the smallest changes that cure a design's failures.

    Exits 0 if it ran, 2 for unusable input. The design is never edited.
    """
    # They bring numpy, which the list of commands can do without.
    from checker.reports.suggest import json as proposal_json
    from checker.reports.suggest import text as proposal_text
    from checker.studies.suggestions.suggest import proposal_for

    if output and not (format_name := format_name or _EXTENSIONS.get(output.suffix.lower())):
        cure = say("Use one of {extensions}, or --format.", extensions=", ".join(_EXTENSIONS))
        raise InputError(Problem(say("the extension names no format"), cure, str(output)))
    asked = options.gathered(**given)
    proposals = [proposal_for(document, allow, asked) for document in designs_in(*read_source(design))]
    notices = (Problem(notice, file=design) for proposal in proposals for notice in proposal.report.notices)
    complain(dict.fromkeys(notices), phrase("notice"))
    if format_name == "json":
        content, is_untouched = proposal_json.render(proposals), proposal_json.is_untouched
    else:
        content = proposal_text.render(proposals, Terminal() if output else terminal())
        is_untouched = proposal_text.is_untouched
    if output:
        write_file(output, content, is_untouched)
    else:
        print_content(content)
