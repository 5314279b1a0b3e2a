"""Check many designs, on several cores if asked. An unusable design does not stop the others."""

import gc
import os
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from checker.engine.results import Report
from checker.errors import DesignError, Problem
from checker.language import Locale, current_locale, speaking
from checker.run.options import NO_OPTIONS, File, Names, Options, files_of
from checker.run.prepare import designs_in, prepare, read_source
from checker.run.single import run_check

FILES_PER_PROCESS = 16  # with fewer, starting a process costs more than it saves
_FILES_PER_SHARE = 4

Summary = TypeVar("Summary")


class BatchOptions(NamedTuple, Generic[Summary]):
    """What is to be done with every file."""

    options: Options
    # Thousands of whole reports would take too much memory. This function and its result must be picklable.
    summarise: Callable[[Report], Summary]
    jobs: int | None = None  # the most processes; None is one for each core


def check_all(
    paths: File | Iterable[File], standards: Names = None, select: Names = None, **options: Any
) -> list[Report]:
    """Check every design in some files; a spreadsheet may hold several. The options are those of `check`.

    If any design is unusable, DesignError holds the problems of them all.
    """
    return reports_of(files_of(paths), Options(standards, select, **options))


def check_content(content: bytes, name: str, options: Options = NO_OPTIONS) -> list[Report]:
    """Check every design in the content of a file, such as an upload.

    `name` stands for the file in reports and problems, and its extension tells the format. No file of that name is
    opened. If any design is unusable, DesignError holds the problems of them all.
    """
    return _all_usable(_check_each_design(bytes(content), name, options))


def reports_of(files: Iterable[File], options: Options) -> list[Report]:
    return _all_usable(outcome for file in files for outcome in _check_file(file, options))


def summaries_of(files: Sequence[File], batch: BatchOptions[Summary]) -> Generator[Summary | Problem, None, None]:
    """The summary of each usable design, and the problems of the others.

    They come in the order of the files, and are the same for any number of jobs. Close the generator after use, to
    end the workers.
    """
    most = len(files) // FILES_PER_PROCESS
    if most < 2 or batch.jobs == 1 or any(map(_is_stream, files)):
        yield from _summaries(batch, files)
        return
    from checker.run.cores import usable_cores
    from checker.run.pool import in_order

    # The first file is checked here, which loads the rules for the forked workers to inherit.
    yield from _summaries(batch, files[:1])
    shares = [files[start : start + _FILES_PER_SHARE] for start in range(1, len(files), _FILES_PER_SHARE)]
    work = partial(_summaries_of_share, current_locale(), batch)
    with closing(in_order(work, shares, min(batch.jobs or usable_cores(), most))) as done:
        for share in done:
            yield from share


def problems_among(outcomes: Iterable[object]) -> list[Problem]:
    """The problems without repeats, since a faulty option is found again with every design."""
    return list({str(outcome): outcome for outcome in outcomes if isinstance(outcome, Problem)}.values())


def _all_usable(outcomes: Iterable[Report | Problem]) -> list[Report]:
    outcomes = list(outcomes)
    if problems := problems_among(outcomes):
        raise DesignError(problems)
    return [outcome for outcome in outcomes if isinstance(outcome, Report)]


def _check_file(file: File, options: Options) -> Iterable[Report | Problem]:
    try:
        return _check_each_design(*read_source(file), options)
    except DesignError as unreadable:
        return unreadable.problems


def _check_each_design(content: bytes, name: str, options: Options) -> Iterator[Report | Problem]:
    """The report of each usable design, and the problems of the others."""
    try:
        documents = designs_in(content, name)
    except DesignError as unusable:
        yield from unusable.problems
        return
    for document in documents:
        try:
            yield run_check(prepare(document, options))
        except DesignError as unusable:
            yield from unusable.problems


def _is_stream(file: File) -> bool:
    """A pipe can be read only once, and /dev/stdin is another file in another process."""
    path = os.path.abspath(file)  # noqa: PTH100  (resolving it would follow /dev/stdin)
    return path.startswith(("/dev/fd/", "/dev/stdin", "/proc/")) or (os.path.exists(path) and Path(path).is_fifo())  # noqa: PTH110


def _summaries_of_share(locale: Locale, batch: BatchOptions[Summary], files: Sequence[File]) -> list[Summary | Problem]:
    with speaking(*locale):  # a spawned process does not inherit it
        return list(_summaries(batch, files, is_one_of_many=True))


def _summaries(
    batch: BatchOptions[Summary], files: Sequence[File], *, is_one_of_many: bool = False
) -> Iterator[Summary | Problem]:
    for file in files:
        for found in _check_file(file, batch.options):
            yield found if isinstance(found, Problem) else batch.summarise(found)
            # A report holds reference cycles. Collecting it at once is quick, as only the youngest objects are
            # searched.
            del found
            if is_one_of_many:
                gc.collect(0)
            is_one_of_many = True
