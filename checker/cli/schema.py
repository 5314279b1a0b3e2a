import json
from pathlib import Path

import click

from checker.cli import options
from checker.cli.output import print_content, write_file
from checker.errors import InputError, Problem
from checker.language import say
from checker.model.kinds import KINDS
from checker.rulebook.locations import PACKAGE

_FILES = {
    "rules": "rulebook/rule-file.schema.json",
    "catalog": "rulebook/catalog.schema.json",
    "results": "reports/report.schema.json",
}


@click.command("schema")
@click.argument("subject", type=click.Choice(["design", *_FILES]), default="design")
@click.option("--kind", type=click.Choice(list(KINDS)), help="Describe only designs of this kind.")
@options.output(help="Write the schema to this new file.")
def command(subject: str, kind: str | None, output: Path | None) -> None:
    """Print a JSON Schema, with which an editor completes and checks a file."""
    if subject == "design":
        from checker.starters.design_schema import design_schema

        content = (
            json.dumps(design_schema([kind] if kind else list(KINDS)), indent=1, ensure_ascii=False) + "\n"
        ).encode()
    elif kind:
        raise InputError(
            Problem(say("only the schema of a design has a kind"), say("Leave out --kind."), field="--kind")
        )
    else:
        content = (PACKAGE / _FILES[subject]).read_bytes()
    if output:
        write_file(output, content)
    else:
        print_content(content)
