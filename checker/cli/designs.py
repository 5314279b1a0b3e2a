"""Find the design files that the arguments name. A file that might be a design is checked, so none is missed."""

import glob
import os
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from checker.cli.console import complain
from checker.cli.sorting import TREE_EXTENSIONS, UNREADABLE_WORKBOOKS, extension_of, is_set_aside, shows_a_design
from checker.errors import Problem
from checker.language import phrase, say
from checker.readers import DESIGN_EXTENSIONS, LARGEST_FILE
from checker.readers.own_reports import is_own_json

_HIDDEN = (".", "~$")  # the second is Excel's lock on an open workbook
_MARKS_OF_A_TOOL = ("pyvenv.cfg", "CACHEDIR.TAG", "HEAD")  # an environment, a cache, or git's own folder
_MOST_HIDDEN_FILES = 500  # that are looked into, in one hidden folder


class DesignFiles:
    """The files that the arguments name, each once and in order, and a problem for an argument that names none.

    A design that is left out for its name, such as a hidden one, gets a notice on stderr.
    """

    def __init__(self, arguments: Iterable[str], not_designs: Iterable[Path] = ()) -> None:
        self.problems: list[Problem] = []
        self._left_out: dict[str, Problem] = {}
        self._not_designs = [os.path.realpath(place) for place in not_designs]
        files: dict[str, str] = {}
        for argument in arguments:
            found = list(self._named_by(argument))
            if not found:
                cure = say("Designs end in {extensions}.", extensions=", ".join(DESIGN_EXTENSIONS))
                self.problems.append(Problem(say("no design was found there"), cure, argument))
            for file in found:
                files.setdefault(file if "\0" in file else os.path.realpath(file), file)
        self.files = list(files.values())
        complain((notice for file, notice in self._left_out.items() if file not in files), phrase("notice"))

    def _named_by(self, argument: str) -> Iterator[str]:
        if os.path.isdir(argument):  # noqa: PTH112  (Path("") would be the working folder)
            yield from self._in_folder(argument)
        elif os.path.lexists(argument) or glob.escape(argument) == argument:
            yield argument
        else:
            for match in sorted(glob.glob(argument, recursive=True)):  # noqa: PTH207  (it may be absolute)
                if Path(match).is_dir():
                    yield from self._in_folder(match)
                elif self._may_be_design(Path(match)):
                    yield match

    def _in_folder(self, top: str) -> Iterator[str]:
        visited = set()
        for folder, folders, names in os.walk(top, onerror=self._note_closed_folder, followlinks=True):
            is_new = os.path.realpath(folder) not in visited
            visited.add(os.path.realpath(folder))
            for name in sorted(folders) if is_new else ():
                if name.startswith(_HIDDEN):
                    self._note_hidden_folder(Path(folder, name))
            folders[:] = sorted(name for name in folders if is_new and not name.startswith(_HIDDEN))
            yield from (str(file) for name in sorted(names) if self._may_be_design(file := Path(folder, name)))

    def _note_closed_folder(self, fault: OSError) -> None:
        message = say("cannot read the folder: {why}", why=say(str(fault.strerror).lower()))
        self.problems.append(Problem(message, say("Check the path."), str(fault.filename)))

    def _note_hidden_folder(self, top: Path) -> None:
        files = (file for file in islice(_files_of_people(top), _MOST_HIDDEN_FILES) if not self._is_excluded(file))
        if design := next(filter(shows_a_design, files), None):
            message = say("this looks like a design, but its hidden folder was not searched")
            self._leave_out(design, message, say("To check that folder, name it."))

    def _leave_out(self, file: Path, message: str, cure: str) -> None:
        self._left_out[os.path.realpath(file)] = Problem(message, cure, str(file))

    def _is_excluded(self, file: Path) -> bool:
        return any(Path(os.path.realpath(file)).is_relative_to(place) for place in self._not_designs)

    def _may_be_design(self, file: Path) -> bool:
        if self._is_excluded(file):
            return False
        if extension_of(file) in UNREADABLE_WORKBOOKS:
            cure = say("If it holds a design, save it as xlsx.")
            self._leave_out(file, say("this kind of workbook cannot be read, so it was not checked"), cure)
            return False
        if file.name.startswith(_HIDDEN) or is_set_aside(file):
            if shows_a_design(file):
                message = say("this looks like a design, but was not checked, as it is hidden or named like a backup")
                self._leave_out(file, message, say("To check it, name it."))
            return False
        return not _is_report(file) if extension_of(file) in TREE_EXTENSIONS else shows_a_design(file)


def _files_of_people(top: Path) -> Iterator[Path]:
    for folder, folders, names in os.walk(top):
        is_of_a_tool = any(mark in names for mark in _MARKS_OF_A_TOOL)
        folders[:] = [] if is_of_a_tool else sorted(folders)
        yield from () if is_of_a_tool else (Path(folder, name) for name in sorted(names))


def _is_report(file: Path) -> bool:
    if extension_of(file) != ".json":
        return False
    from checker.reports.check.json import is_unedited_report

    try:
        if not file.is_file():
            return False
        with file.open("rb") as stream:
            return is_unedited_report(stream) if file.stat().st_size > LARGEST_FILE else is_own_json(stream.read())
    except OSError:
        return False
