import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.output import deliver, format_for, print_content
from checker.errors import InputError, Problem, notice_about, quoted
from checker.language import phrase, say
from checker.reports.registry import formats_of
from checker.reports.shared.view import View

if TYPE_CHECKING:
    from checker.studies.sweeps.blocks import Block
    from checker.studies.sweeps.sweep import Sweep


@click.command("sweep")
@click.argument("design", metavar="DESIGN")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="PATH=VALUES",
    help="Give a field these values: a list a,b,c or a range start:stop:count (a count, not a step).",
)
@options.standards
@options.select
@options.ignore
@options.overrides
@options.rules
@options.catalogs
@options.strict
@options.output(help="Write to this file: a .csv of every variant, or an .html map of two fields.")
def command(design: str, vary: tuple[str, ...], output: Path | None, **given: Any) -> None:
    """Check every combination of some values of a design's fields.

    Exits 0 if it ran, whatever the verdicts, and 2 for unusable input.
    """
    # Imported here because it loads numpy, which the list of commands does not need.
    from checker.studies.sweeps.sweep import SweepPass, sweep_of

    chosen = format_for("sweep", output, None, has_option=False)
    if chosen.name == "html" and len(vary) != 2:
        raise InputError(
            Problem(say("a map needs two varied fields"), say("Give --vary twice, or write a .csv file."), str(output))
        )
    sweep = sweep_of(design, [_variation(each) for each in vary], options.gathered(**given))
    complain((notice_about(design, notice) for notice in sweep.notices), phrase("notice"))
    swept = SweepPass(sweep, _blocks_with_progress(sweep))
    if output:
        deliver(chosen, chosen.render(swept, View()), output)
    print_content(formats_of("sweep")["text"].render(swept, View(terminal=terminal())))


def _variation(assignment: str) -> tuple[str, str]:
    path, equals, values = (part.strip() for part in assignment.partition("="))
    if not (path and equals):
        message = say("{text} is not path=value", text=quoted(assignment))
        raise InputError(Problem(message, say("Write --vary rated_load=400:1000:7kg."), "--vary"))
    return path, values


def _blocks_with_progress(sweep: "Sweep") -> Iterator["Block"]:
    with click.progressbar(length=len(sweep), file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        for block in sweep.blocks():
            yield block
            bar.update(block.size)
