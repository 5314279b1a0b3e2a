"""Check the files of one call, on several cores if they are many. Of each design only its excerpt is kept."""

import gc
import os
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from checker.errors import Problem
from checker.invocation import set_up_by, settings_file
from checker.language import Voice, speaking, voice
from checker.reports.formats import Checked, View, boiled_down, format_named
from checker.run.batch import check_each

FILES_PER_PROCESS = 16  # fewer do not repay its start
_FILES_PER_SHARE = 4

Outcome = Checked[Any] | Problem


class Order(NamedTuple):
    """What is to be done with every file."""

    options: dict[str, Any]
    format_name: str
    view: View


def check_files(files: Sequence[str], order: Order, jobs: int | None = None) -> list[Outcome]:
    return list(outcomes_of(files, order, jobs))


def outcomes_of(files: Sequence[str], order: Order, jobs: int | None = None) -> Generator[Outcome, None, None]:
    """In the order of the files, and the same for any number of `jobs`. Close it after use, to end the workers."""
    most = len(files) // FILES_PER_PROCESS
    if most < 2 or jobs == 1 or any(map(_is_stream, files)):
        yield from _check(order, files)
        return
    from checker.run.cores import usable_cores
    from checker.run.pool import in_order

    # The first loads the rules, which forked workers then inherit.
    yield from _check(order, files[:1])
    shares = [files[start : start + _FILES_PER_SHARE] for start in range(1, len(files), _FILES_PER_SHARE)]
    work = partial(_check_as_told, voice(), settings_file(), order)
    with closing(in_order(work, shares, min(jobs or usable_cores(), most))) as done:
        for share in done:
            yield from share


def _is_stream(file: str) -> bool:
    """A pipe can be read only once, and /dev/stdin is another file in another process."""
    path = os.path.abspath(file)  # noqa: PTH100  (resolving it would follow /dev/stdin)
    return path.startswith(("/dev/fd/", "/dev/stdin", "/proc/")) or (os.path.exists(path) and Path(path).is_fifo())  # noqa: PTH110


def _check_as_told(spoken: Voice, settings: str, order: Order, files: Sequence[str]) -> list[Outcome]:
    """A spawned process starts with none of the context variables set."""
    with speaking(*spoken), set_up_by(settings):
        return list(_check(order, files, is_one_of_many=True))


def _check(order: Order, files: Sequence[str], *, is_one_of_many: bool = False) -> Iterator[Outcome]:
    chosen = format_named(order.format_name)
    for file in files:
        for found in check_each(file, order.options):
            yield found if isinstance(found, Problem) else boiled_down(found, chosen.excerpt(found, order.view))
            # A report holds reference cycles. Freed while it is young, it is all that the collector has to search.
            del found
            if is_one_of_many:
                gc.collect(0)
            is_one_of_many = True
