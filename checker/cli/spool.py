"""Keep the checked designs of a long run on disk, so that its memory does not grow with their number."""

import pickle
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from typing import Any

from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.shared.excerpts import Checked, LazySequence

MOST_IN_MEMORY = 16 * 2**20  # bytes


class Spool:
    def __init__(self) -> None:
        # The file has no name, so nothing is left of it however the run ends.
        self._file = SpooledTemporaryFile(MOST_IN_MEMORY)  # noqa: SIM115  (see `close`)
        self._ends = [0]

    @property
    def designs(self) -> LazySequence[Checked[Any]]:
        return LazySequence(len(self._ends) - 1, self._read)

    def add(self, design: Checked[Any]) -> None:
        try:
            self._file.seek(self._ends[-1])
            self._file.write(pickle.dumps(design))
            self._file.flush()
        except OSError as fault:
            message = say("cannot write a temporary file: {why}", why=say(str(fault.strerror)))
            raise InputError(Problem(message, say("Set TMPDIR to a folder with more room."))) from None
        self._ends.append(self._file.tell())

    def close(self) -> None:
        with suppress(OSError):  # what a full disk did not take is no longer needed
            self._file.close()

    def _read(self, index: int) -> Checked[Any]:
        self._file.seek(self._ends[index])
        design: Checked[Any] = pickle.loads(self._file.read(self._ends[index + 1] - self._ends[index]))
        return design
