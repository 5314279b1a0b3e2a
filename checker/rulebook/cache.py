"""Keep loaded rules and catalogs beside the code, as Python keeps bytecode.

Validating every file takes several times as long as a whole check. A stored copy is used only while no rule,
catalog or code file has been touched since, so an edit always takes effect and is always validated.
The loaders are imported only when they are needed, because they bring jsonschema with them.
"""

import hashlib
import os
import pickle
import sys
import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from checker.rulebook.catalogs import Catalogs, CatalogTable
from checker.rulebook.definitions import Rulebook
from checker.rulebook.locations import PACKAGE, data_folder

COMPILED = PACKAGE / "rulebook" / "compiled"
# Every other folder of the package is watched, so a new or renamed one cannot leave a stale copy in use.
_NO_PART_IN_LOADING = {"locale", "cli", "starters", "reports", "studies", "run", "engine"}

Loaded = TypeVar("Loaded")


class _Additions(NamedTuple):
    own: Rulebook
    contents: list[tuple[Path, bytes | None]]
    book: Rulebook


_LATEST_ADDITIONS: dict[str, _Additions] = {}  # by kind


def load_rulebook(kind: str, extra: Sequence[Path] = ()) -> Rulebook:
    """The rules for a kind of machine: the product's own, and those in the extra files and folders."""
    own = _own_rulebook(kind)
    if not extra:
        return own
    from checker.rulebook.additions import AddedRules, added_files

    # A batch links its added rules once. Their content is compared, so a long-lived process sees every edit.
    files = added_files(extra)
    contents = [(file, _content(file)) for file in files]
    latest = _LATEST_ADDITIONS.get(kind)
    if not latest or latest.own is not own or latest.contents != contents:
        book = AddedRules(files, lambda _: own, kind).rulebook(kind)
        latest = _LATEST_ADDITIONS[kind] = _Additions(own, contents, book)
    return latest.book


def load_catalogs(extra: Sequence[Path] = ()) -> Catalogs:
    """The product's own tables, and those in the extra files and folders."""
    own = _own_tables()
    return Catalogs(own, _read_tables(extra, own) if extra else ())


def _content(file: Path) -> bytes | None:
    try:
        return file.read_bytes()
    except (OSError, ValueError):  # the reader says why
        return None


def _linked(kind: str) -> Rulebook:
    from checker.rulebook.loader import read_rule_files

    return read_rule_files().rulebook(kind)


@cache
def _own_rulebook(kind: str) -> Rulebook:
    return stored(kind, lambda: _linked(kind))


def _read_tables(places: Sequence[Path], earlier: list[CatalogTable]) -> list[CatalogTable]:
    from checker.rulebook.catalog_loader import read_catalogs

    return read_catalogs(places, earlier)


@cache
def _own_tables() -> list[CatalogTable]:
    return stored("catalogs", lambda: _read_tables([data_folder("catalogs")], []))


def _folder() -> Path:
    """Beside the code; in the user's own cache where the installation is read-only."""
    if os.access(COMPILED if COMPILED.is_dir() else COMPILED.parent, os.W_OK):
        return COMPILED
    with suppress(RuntimeError):  # no home folder
        cache_home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        return Path(cache_home, "liftcheck")
    return COMPILED


def stored(name: str, load: Callable[[], Loaded]) -> Loaded:
    file = _folder() / f"{name}.pickle"
    digest = _digest()
    # Unreadable for whatever reason: load afresh. Whoever can write there can already run code as this user.
    with suppress(Exception), file.open("rb") as stream:
        if stream.read(len(digest)) == digest:
            kept: Loaded = pickle.load(stream)
            return kept
    loaded = load()
    if _digest() != digest:  # edited meanwhile: what was loaded may belong to neither state
        return loaded
    import pickletools  # without the entries that nothing refers to, a copy loads a fifth faster

    draft = file.with_suffix(f".{os.getpid()}-{threading.get_ident()}")
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(digest + pickletools.optimize(pickle.dumps(loaded, protocol=5)))
        draft.replace(file)
    return loaded


def _digest() -> bytes:
    digest = hashlib.sha256(sys.implementation.name.encode())
    data = [file for name in ("rules", "catalogs") for file in _states(data_folder(name), (".yaml", ".yml"))]
    for state in (*data, *_states(PACKAGE, (".py", ".json"), _NO_PART_IN_LOADING)):
        digest.update(state.encode(errors="replace"))
    return digest.digest()


def _states(root: Path, suffixes: tuple[str, ...], left_out: Collection[str] = ()) -> Iterator[str]:
    """The name, size and times of each such file under a folder."""
    for folder, inner, names in os.walk(root):
        place = folder.removeprefix(str(root))
        inner[:] = sorted(name for name in inner if name != "__pycache__" and (place or name not in left_out))
        for name in sorted(name for name in names if name.endswith(suffixes)):
            status = os.stat(f"{folder}/{name}")  # noqa: PTH116  (half the time of Path.stat)
            yield f"{place}/{name} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"
