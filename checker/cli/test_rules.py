from pathlib import Path

import click

from checker.cli import options
from checker.cli.console import complain
from checker.cli.output import print_line
from checker.engine.examples import run_all_examples
from checker.errors import Problem
from checker.language import phrase, say
from checker.model.kinds import KINDS
from checker.reports.shared.terminal import printable
from checker.rulebook.additions import AddedRules, added_files
from checker.rulebook.cache import load_rulebook
from checker.rulebook.loader import RuleFiles, own_files, read_rule_files, rule_files_in
from checker.rulebook.locations import shown_name


@click.command("test-rules")
@click.argument("places", nargs=-1, type=click.Path(exists=True, path_type=Path), metavar="[FILE_OR_DIR]...")
@options.rules
def command(places: tuple[Path, ...], rules: tuple[Path, ...]) -> None:
    """Validate rule files and run their examples: those that are named, or else all.

    Exits 0 if every example passes, 1 if an example fails or is missing, 2 if a file is not valid.
    """
    added = added_files((*places, *rules))
    named = {file.resolve() for file in rule_files_in(places)}
    own = own_files()
    batches: list[tuple[RuleFiles, list[Path]]] = []
    if not places or any(file.resolve() in named for file in own):
        batches.append((read_rule_files(), own))
    if added:
        added_rules = AddedRules(added, load_rulebook)
        notices = (notice for kind in KINDS for notice in added_rules.clashes(kind).base.user_names.notices)
        complain(map(Problem, dict.fromkeys(notice.text for notice in notices)), phrase("notice"))
        batches.append((added_rules, added))
    passed, problems = 0, []
    for rule_files, files in batches:
        if only := {shown_name(file) for file in files if not places or file.resolve() in named}:
            count, faults = run_all_examples(rule_files, only)
            passed += count
            problems += faults
    if not passed and not problems:
        problems.append(Problem(say("these files hold no example"), say("Name the files that hold the rules.")))
    for problem in problems:
        print_line(printable(str(problem)))
    print_line(say("{passed} passed, {failed} failed", passed=passed, failed=len(problems)))
    raise SystemExit(1 if problems else 0)
