from pathlib import Path

import click

from checker.cli import options
from checker.cli.output import print_content, write_file
from checker.errors import InputError, Problem
from checker.language import say
from checker.model.kinds import KINDS, PARTS_ALONE
from checker.reports.shared.terminal import printable


class _NamingKinds(click.Command):
    """A command that puts the names of the kinds into its help text, after that text has been translated."""

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        machines = ", ".join(kind for kind in KINDS if kind != PARTS_ALONE)
        text = (self.help or "").format(machines=machines, parts_alone=PARTS_ALONE)
        click.Command(self.name, help=text).format_help_text(ctx, formatter)


@click.command("new", cls=_NamingKinds)
@click.argument("kind", type=click.Choice(list(KINDS), case_sensitive=False), metavar="KIND")
@click.option("--example", is_flag=True, help="Fill the file with an invented design that conforms.")
@click.option(
    "--all", "in_full", is_flag=True, help="In a blank YAML design, also list the rarer fields and the optional parts."
)
@options.output(help="Write the design to this .yaml, .xlsx or .csv file.")
def command(kind: str, example: bool, in_full: bool, output: Path | None) -> None:
    """Start a design, as YAML, a workbook (.xlsx) or CSV.

    KIND is {machines} or {parts_alone}. No file is ever replaced.
    """
    from checker.starters import as_csv, as_workbook, as_yaml
    from checker.starters.outline import blank_outline, example_outline

    outline = example_outline(kind) if example else blank_outline(kind)
    match output.suffix.lower() if output else ".yaml":
        case ".yaml" | ".yml":
            content = as_yaml.render(outline, in_full=in_full).encode()  # UTF-8 whatever the console, to be redirected
        case ".xlsx":
            content = as_workbook.render(outline)
        case ".csv":
            content = as_csv.render(outline)
        case _:
            cure = say("Use one of: {names}.", names=", ".join([".yaml", ".yml", ".xlsx", ".csv"]))
            raise InputError(Problem(say("the extension names no format"), cure, str(output)))
    if output:
        write_file(output, content)
        click.echo(printable(say("Wrote {file}. To check it: liftcheck check {file}", file=output)), err=True)
    else:
        print_content(content)
