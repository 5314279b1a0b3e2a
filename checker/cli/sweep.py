import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from checker.cli import options
from checker.cli.console import complain, terminal
from checker.cli.output import print_content, write_file
from checker.errors import InputError, Problem, quoted
from checker.language import phrase, say

if TYPE_CHECKING:
    from checker.studies.sweeps.blocks import Block
    from checker.studies.sweeps.sweep import Summary, Sweep

_EXTENSIONS = (".csv", ".html")


@click.command("sweep")
@click.argument("design", metavar="DESIGN")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="PATH=VALUES",
    help="Try a,b,c in one field, or start:stop:count (a count, not a step).",
)
@options.standards
@options.select
@options.ignore
@options.overrides
@options.rules
@options.catalogs
@options.strict
@options.output(help="A .csv of every variant, or an .html map of two fields.")
def command(design: str, vary: tuple[str, ...], output: Path | None, **given: Any) -> None:
    """Check every combination of some values of a design's fields.

    Exits 0 if it ran, whatever the verdicts, and 2 for unusable input.
    """
    # Here, so that the list of commands does not wait for numpy.
    from checker.reports.sweep import text
    from checker.studies.sweeps.sweep import Summary, sweep_of

    extension = output.suffix.lower() if output else ""
    if output and extension not in _EXTENSIONS:
        cure = say("Use one of: {names}.", names=", ".join(_EXTENSIONS))
        raise InputError(Problem(say("the extension names no format"), cure, str(output)))
    if extension == ".html" and len(vary) != 2:
        raise InputError(
            Problem(say("a map needs two varied fields"), say("Give --vary twice, or write a .csv file."), str(output))
        )
    swept, summary = sweep_of(design, [_variation(each) for each in vary], options.gathered(**given)), Summary()
    complain((Problem(notice, file=design) for notice in swept.notices), phrase("notice"))
    blocks = _counted_blocks(swept, summary)
    if output and extension == ".csv":
        from checker.reports.sweep import csv

        write_file(output, csv.render(swept, blocks))
    elif output:
        _write_map(output, swept, summary, blocks)
    else:
        for _ in blocks:
            pass
    print_content(text.render(swept, summary, terminal()))


def _variation(assignment: str) -> tuple[str, str]:
    path, equals, values = (part.strip() for part in assignment.partition("="))
    if not (path and equals):
        message = say("{text} is not path=value", text=quoted(assignment))
        raise InputError(Problem(message, say("Write --vary rated_load=400:1000:7kg."), "--vary"))
    return path, values


def _counted_blocks(swept: "Sweep", summary: "Summary") -> Iterator["Block"]:
    with click.progressbar(length=len(swept), file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:
        for block in swept.blocks():
            summary.add(block)
            yield block
            bar.update(block.size)


def _write_map(output: Path, swept: "Sweep", summary: "Summary", blocks: Iterator["Block"]) -> None:
    from checker.reports.check.html import is_untouched
    from checker.reports.sweep import html
    from checker.reports.sweep.grid import Grid

    grid = Grid((len(swept.axes[0]), len(swept.axes[1])))
    for block in blocks:
        grid.add(block)
    write_file(output, html.render(swept, summary, grid), is_untouched)
