"""Find the rule files or catalogs in the places that a user names, without silently skipping any."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.errors import InputError, Problem, RuleError
from checker.language import say
from checker.readers.encoding import decode
from checker.rulebook.locations import files_under, is_yaml

_OUR_KEYS = re.compile(r"""(^|[{,]\s*)["']?(format|rules|catalog)["']?\s*:""", re.MULTILINE)
_MANUALS = (".md", ".rst", ".html", ".py")  # they may quote a rule file
_BACKUP = re.compile(r"(~|\.bak|\.orig)$")


def files_in(places: Iterable[Path], if_empty: Problem) -> list[Path]:
    """Each file once, however often and by whatever path it is named."""
    files: dict[Path, Path] = {}
    problems: list[Problem] = []
    for place in places:
        found = files_under(place)
        read = [file for file in found if is_yaml(file) or file == place]
        problems += _passed_over([file for file in found if file not in read])
        if not read:
            problems.append(if_empty._replace(file=str(place)))
        for file in read:
            files.setdefault(file.resolve(), file)
    if problems:
        raise RuleError(problems)
    return list(files.values())


def _passed_over(files: list[Path]) -> Iterator[Problem]:
    for file in files:
        if file.suffix.lower() in _MANUALS or _BACKUP.search(file.name):
            continue
        if any(suffix.lower() in (".yaml", ".yml") for suffix in file.suffixes) or _OUR_KEYS.search(_opening(file)):
            cure = say("End its name in .yaml, or move it out of the folder.")
            yield Problem(say("the file would be skipped for its extension"), cure, str(file))


def _opening(file: Path) -> str:
    try:
        if not file.is_file():
            return ""
        with file.open("rb") as stream:
            return decode(stream.read(100_000), "")[0]
    except (OSError, InputError):
        return ""
