"""Check many designs, one after another. An unusable one does not stop the others."""

import os
from collections.abc import Iterable, Iterator
from typing import Any

from checker.engine.results import Report
from checker.errors import DesignError, Problem
from checker.run.prepare import File, Names, designs_in, prepare
from checker.run.single import audit


def check_all(
    paths: File | Iterable[File], standards: Names = None, select: Names = None, **options: Any
) -> list[Report]:
    """Check every design in some files; a spreadsheet may hold several. The options are those of `check`.

    If any design is unusable, DesignError holds the problems of them all.
    """
    # An iterator would be spent on the first design.
    options = {
        name: tuple(value) if isinstance(value, Iterator) else value
        for name, value in (options | {"standards": standards, "select": select}).items()
    }
    files = [paths] if isinstance(paths, str | os.PathLike) else paths
    outcomes = [outcome for file in files for outcome in check_each(file, options)]
    if problems := problems_among(outcomes):
        raise DesignError(problems)
    return [outcome for outcome in outcomes if isinstance(outcome, Report)]


def check_each(file: File, options: dict[str, Any]) -> Iterator[Report | Problem]:
    """The report of each usable design in a file, and the problems of the others."""
    try:
        documents = designs_in(file)
    except DesignError as unusable:
        yield from unusable.problems
        return
    for document in documents:
        try:
            yield audit(prepare(document, **options))
        except DesignError as unusable:
            yield from unusable.problems


def problems_among(outcomes: Iterable[object]) -> list[Problem]:
    """Each once: a faulty option is found anew with every design."""
    return list({str(outcome): outcome for outcome in outcomes if isinstance(outcome, Problem)}.values())
