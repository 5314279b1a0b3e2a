from pathlib import Path

import click

from checker.cli import options
from checker.cli.output import print_line
from checker.reports.reference.listings import rules_json, rules_text
from checker.rulebook.lookup import list_rules


@click.command("rules")
@click.option("--standard", metavar="ID", help="List only the rules that run under this edition, with their clauses.")
@click.option("--format", "format_name", type=click.Choice(["text", "json"]), default="text")
@options.rules
def command(standard: str | None, format_name: str, rules: tuple[Path, ...]) -> None:
    """List the rules."""
    listed = list_rules(standard, rules)
    print_line(rules_json(listed) if format_name == "json" else rules_text(listed, one_edition=bool(standard)))
