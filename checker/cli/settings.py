"""Find and read the liftcheck.toml that holds a project's usual options. Only the command line does so."""

import os
import re
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise, takewhile
from pathlib import Path
from typing import Any, NamedTuple

import click

from checker.errors import InputError, Problem, UnreadableError, offer_nearest, quoted
from checker.language import DECIMAL_MARKS, LANGUAGES, relayed, say

FILE_NAME = "liftcheck.toml"
NO_SEARCH = "LIFTCHECK_NO_CONFIG"


class Settings(NamedTuple):
    file: str = ""
    values: dict[str, Any] = {}  # noqa: RUF012  (by the names of the commands' parameters; never changed)
    lines: dict[str, int | None] = {}  # noqa: RUF012
    problems: tuple[Problem, ...] = ()  # raised only when a command runs, so that --help works regardless
    notices: tuple[Problem, ...] = ()

    def defaults_of(self, command: str) -> dict[str, Any]:
        """A key is the default of the parameter of that name, in every command that has one."""
        # `diff` would read two editions as the old one and the new one.
        if command == "diff" and len(self.values.get("standards", ())) > 1:
            return {name: value for name, value in self.values.items() if name != "standards"}
        return self.values


def values_of(option: str, arguments: Sequence[str]) -> list[str]:
    """The values given for an option that is needed before click reads the command line."""
    words = takewhile("--".__ne__, arguments)
    return [
        after if word == option else word.partition("=")[2]
        for word, after in pairwise([*words, ""])
        if word.partition("=")[0] == option
    ]


def settings_for(arguments: Sequence[str]) -> Settings:
    named = values_of("--config", arguments)
    if values_of("--no-config", arguments):
        clash = Problem(say("--config and --no-config contradict each other"), say("Give one of them."))
        return Settings(problems=(clash,) if named else ())
    file = Path(named[-1]) if named else _nearest()
    if file is None:
        return Settings()
    try:
        return _read_settings(file)
    except InputError as unusable:
        return Settings(problems=unusable.problems)


def _nearest() -> Path | None:
    if not os.environ.get(NO_SEARCH):
        with suppress(OSError):  # the working folder is gone
            for depth, folder in enumerate((Path.cwd(), *Path.cwd().parents)):
                if os.path.lexists(folder / FILE_NAME):
                    return Path(*[".."] * depth, FILE_NAME)
    return None


def traced_to_settings(problem: Problem) -> Problem:
    """Report a fault in an option at its line of the settings file, if the option came from that file."""
    context = click.get_current_context(silent=True)
    name = {"--standard": "standards", "--select": "select", "--ignore": "ignore"}.get(problem.field, "")
    if not context or context.get_parameter_source(name) is not click.core.ParameterSource.DEFAULT_MAP:
        return problem
    settings: Settings = context.obj
    message = f"{problem.message} ({problem.file})" if problem.file else problem.message
    return Problem(message, problem.cure, settings.file, settings.lines[name], name)


def _read_settings(file: Path) -> Settings:
    name = file.as_posix()
    text, notices = _text(file)
    places = partial(_places, file.parent)
    readers: dict[str, Callable[[Any], Any]] = {
        "standards": _names,
        "select": _names,
        "ignore": _names,
        "strict": _flag,
        "rules": places,
        "catalogs": places,
        "lang": partial(_choice, LANGUAGES),
        "decimal-mark": partial(_choice, DECIMAL_MARKS),
    }
    values, lines, problems = {}, {}, []
    for key, value in _parsed(text, name).items():
        parameter = key.replace("-", "_")
        lines[parameter] = _line_of(key, text)
        try:
            if key not in readers:
                heading = say("Remove the heading: the keys stand at the top of the file.")
                raise UnreadableError(
                    say("unknown key"), heading if isinstance(value, dict) else offer_nearest(key, readers)
                )
            values[parameter] = readers[key](value)
        except UnreadableError as fault:
            problems.append(Problem(fault.message, fault.cure, name, lines[parameter], key))
    return Settings(name, values, lines, tuple(problems), tuple(Problem(notice, file=name) for notice in notices))


def _text(file: Path) -> tuple[str, tuple[str, ...]]:
    from checker.readers.encoding import decode

    try:
        return decode(file.read_bytes(), file.as_posix())
    except OSError as fault:
        message = say("cannot read the file: {why}", why=say(str(fault.strerror).lower()))
        raise InputError(Problem(message, say("Check the path."), file.as_posix())) from None
    except InputError as binary:
        raise InputError(binary.problems[0]._replace(cure=say("Save it as plain text in UTF-8."))) from None


def _parsed(text: str, name: str) -> dict[str, Any]:
    import tomllib  # most runs have no such file

    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as fault:
        why, _, place = str(fault).partition(" (at ")
        line = int(found[1]) if (found := re.match(r"line (\d+)", place)) else text.rstrip().count("\n") + 1
        message = say("this is not TOML: {why}", why=relayed(why, say("the line cannot be read")))
        cure = say('Write each key once, as in rules = ["company/rules"], with straight quotes and / in paths.')
        raise InputError(Problem(message, cure, name, line)) from None


def _line_of(key: str, text: str) -> int | None:
    """Find the line of a key, since tomllib keeps no line numbers."""
    found = re.search(rf"""^[ \t\[]*["']?{re.escape(key)}["']?[ \t]*[=.\]]""", text, re.MULTILINE)
    return text.count("\n", 0, found.start()) + 1 if found else None


def _names(value: Any) -> list[str]:
    names = value if isinstance(value, list) else [value]
    if not all(isinstance(name, str) and name.strip() for name in names):
        raise UnreadableError(say("a name or a list of names is needed here"), say('Write it as ["first", "second"].'))
    return names


def _flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise UnreadableError(
            say("{text} is not a known choice", text=quoted(value)), say("Write true or false, without quotes.")
        )
    return value


def _choice(choices: Collection[str], value: Any) -> str:
    if not isinstance(value, str) or value not in choices:
        raise UnreadableError(
            say("{text} is not a known choice", text=quoted(value)), offer_nearest(str(value), choices)
        )
    return value


def _places(folder: Path, value: Any) -> list[Path]:
    # A project's file is shared between systems, so both kinds of slash separate the parts of a path.
    places = [folder / name.replace("\\", "/") for name in _names(value)]
    for place in places:
        if not os.path.exists(place):  # noqa: PTH110  (Path.exists raises on a name that is too long)
            cure = say("Paths start from the folder of this file. Write them with /.")
            raise UnreadableError(say("there is no file or folder {path}", path=quoted(place.as_posix())), cure)
    return places
