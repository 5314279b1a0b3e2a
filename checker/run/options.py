"""All that a caller may ask of a check, apart from the design itself."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

File = str | os.PathLike[str]
Names = str | Iterable[str] | None


@dataclass(frozen=True, init=False)
class Options:
    """The options of `check` as one value, which cannot change and so may serve many checks and threads.

    `settings_file` names the file that the options came from. Reports state that name; the file is not read.
    """

    standards: tuple[str, ...]  # none leaves the design's own
    select: tuple[str, ...] | None  # None selects every rule, and an empty tuple selects none
    ignore: tuple[str, ...]
    overrides: tuple[tuple[str, Any], ...]  # field paths with their values
    strict: bool
    rules: tuple[Path, ...]
    catalogs: tuple[Path, ...]
    settings_file: str

    def __init__(
        self,
        standards: Names = None,
        select: Names = None,
        *,
        ignore: Names = None,
        overrides: Mapping[str, Any] | Iterable[tuple[str, Any]] | None = None,
        strict: bool = False,
        rules: File | Iterable[File] = (),
        catalogs: File | Iterable[File] = (),
        settings_file: str = "",
    ) -> None:
        vars(self).update(
            standards=names_of(standards),
            select=None if select is None else names_of(select),
            ignore=names_of(ignore),
            overrides=tuple(dict(overrides or ()).items()),
            strict=strict,
            rules=tuple(map(Path, files_of(rules))),
            catalogs=tuple(map(Path, files_of(catalogs))),
            settings_file=settings_file,
        )


def names_of(names: Names) -> tuple[str, ...]:
    return tuple(
        dict.fromkeys(str(name).strip().lower() for name in ([names] if isinstance(names, str) else names or ()))
    )


def files_of(files: File | Iterable[File]) -> Iterable[File]:
    return [files] if isinstance(files, str | os.PathLike) else files


NO_OPTIONS = Options()
