import sys
from collections.abc import Iterable
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import UNUSABLE, complain, terminal
from checker.cli.designs import DesignFiles
from checker.cli.earlier import refuse_to_replace_input
from checker.cli.output import deliver, format_for
from checker.cli.spool import Spool
from checker.engine.results import Verdict
from checker.errors import Problem, notice_about
from checker.language import phrase, say
from checker.reports.registry import BoundedRenderer, CheckRenderer
from checker.reports.shared.excerpts import Checked, Run, summarise
from checker.reports.shared.terminal import printable
from checker.reports.shared.view import View
from checker.run.batch import BatchOptions, problems_among, summaries_of

# In order of precedence, where there are several designs.
_EXIT_CODES = {Verdict.DOES_NOT_CONFORM: 1, Verdict.INCOMPLETE: 3, Verdict.CONFORMS: 0}


class _Count(click.IntRange):
    name = "N"  # click puts this name, untranslated, into its error message


@click.command("check")
@click.argument("designs", nargs=-1, required=True, metavar="DESIGN...")
@options.standards
@options.select
@options.ignore
@options.overrides
@options.rules
@options.catalogs
@options.strict
@click.option("--all", "-v", "passes", is_flag=True, help="Also show passes, figures and rules that do not apply.")
@options.format_of("check")
@options.output(
    help=(
        "Write to this file: a non-conformity list (.xlsx, .csv, .md), a dossier (.html, .pdf), or .txt, "
        ".json, .sarif or .xml."
    )
)
@click.option("--jobs", "-j", type=_Count(min=1), metavar="N", help="Use at most N processes. Default: one per core.")
def command(
    designs: tuple[str, ...],
    passes: bool,
    format_name: str | None,
    output: Path | None,
    jobs: int | None,
    **given: Any,
) -> None:
    """Check designs (files, folders or globs) against their standards.

    Exits 0 if all conform, 1 if a requirement fails, 2 for unusable input, 3 if the check is incomplete.
    """
    refuse_to_replace_input(output, designs)
    chosen = format_for("check", output, format_name)
    renderer: CheckRenderer = chosen.module()
    asked = options.gathered(**given)
    found = DesignFiles(designs, not_designs=asked.rules + asked.catalogs)
    view = View(passes) if output else View(passes, terminal())
    batch = BatchOptions(asked, partial(summarise, renderer.excerpt, view), jobs)
    with closing(Spool()) as spool, closing(summaries_of(found.files, batch)) as outcomes:
        verdicts, notices, unusable = _gather(outcomes, spool, renderer)
        problems = found.problems + unusable
        complain(notices, phrase("notice"))
        complain(problems)
        run = Run(spool.designs, problems, lambda notice: complain([notice], phrase("notice")))
        # A file is written even with no usable design, so that a build server can show why.
        if output or verdicts or chosen.name != "text":
            deliver(chosen, chosen.render(run, view), output)
        if output and sys.stderr.isatty():  # scripts read the exit code instead
            click.echo(printable(say("Wrote {file}.", file=output)), err=True)
    raise SystemExit(UNUSABLE if problems else next(code for name, code in _EXIT_CODES.items() if name in verdicts))


def _gather(
    outcomes: Iterable[Checked[Any] | Problem], spool: Spool, renderer: CheckRenderer
) -> tuple[set[Verdict], list[Problem], list[Problem]]:
    """Put the checked designs in the spool. Return their verdicts and notices, and the problems of unusable designs."""
    verdicts, notices, problems, length = set(), list[Problem](), [], 0
    for outcome in outcomes:
        if isinstance(outcome, Problem):
            problems.append(outcome)
            continue
        if isinstance(renderer, BoundedRenderer):
            length = renderer.length_with(length, outcome.excerpt)
        spool.add(outcome)
        verdicts.add(outcome.verdict)
        notices += [notice_about(outcome.file, notice) for notice in outcome.notices]
    return verdicts, list(dict.fromkeys(notices)), problems_among(problems)
