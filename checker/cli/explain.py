import os
from pathlib import Path
from typing import Any

import click

from checker.cli import options
from checker.cli.console import terminal
from checker.cli.output import print_line
from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.reference.explanation import explain_result, explain_versions
from checker.rulebook.lookup import find_rule
from checker.run.batch import reports_of


@click.command("explain")
@click.argument("rule_id", metavar="RULE")
@click.argument("design", required=False, metavar="[DESIGN]")
@options.standards
@options.overrides
@options.rules
@options.catalogs
def command(rule_id: str, design: str | None, rules: tuple[Path, ...], **given: Any) -> None:
    """Show a rule, and its worked calculation if a design is given.

    RULE is an id that a report or 'liftcheck rules' shows, such as traction.ratio.
    """
    if os.path.isfile(rule_id) and not (design and os.path.isfile(design)):  # noqa: PTH113 (Path raises on a long name)
        cure = say("Name the rule first: liftcheck explain RULE {file}", file=rule_id)
        raise InputError(Problem(say("{file} is a file, not a rule", file=rule_id), cure))
    versions = find_rule(rule_id, rules)
    reports = (
        reports_of([design], options.gathered(select=(versions[0][0].id,), rules=rules, **given)) if design else []
    )
    screen = terminal()
    kinds = {report.kind for report in reports}
    editions = {name.strip().lower() for name in given["standards"]}
    asked = [
        (rule, book) for rule, book in versions if (book.kind in kinds if kinds else editions & set(book.standards))
    ]
    blocks = explain_versions(asked or versions, screen, definitions=not reports)
    for report in reports:
        if len(reports) > 1:
            blocks.append(screen.line(f"{report.name} | {report.file}", bold=True))
        results = [*report.results, *(each for each in report.newer_rules if each.as_advice() not in report.results)]
        blocks += ["\n".join(explain_result(result, screen)) for result in results]
        if not results:
            blocks.append(
                screen.line(
                    say(
                        "The rule has nothing to check in this design under {standards}.",
                        standards=", ".join(report.standards),
                    )
                )
            )
    print_line("\n\n".join(blocks))
