from pathlib import Path

import click

from checker.cli import options
from checker.cli.console import terminal
from checker.cli.output import print_line
from checker.reports.reference.coverage import coverage_json, coverage_text
from checker.rulebook.coverage import coverage


@click.command("coverage")
@click.option("--standard", metavar="ID", help="List only this edition or source.")
@click.option("--format", "format_name", type=click.Choice(["text", "json"]), default="text")
@options.rules
def command(standard: str | None, format_name: str, rules: tuple[Path, ...]) -> None:
    """List the clauses that are checked, and the known topics that are not."""
    sources = coverage(standard, rules)
    print_line(coverage_json(sources) if format_name == "json" else coverage_text(sources, terminal()))
