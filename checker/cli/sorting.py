"""Sort the files of a folder or a commit into designs and others, by their names and by what they hold."""

import re
from contextlib import suppress
from pathlib import Path

from checker.errors import InputError
from checker.readers import DESIGN_EXTENSIONS, LARGEST_FILE, SHEET_EXTENSIONS, is_sheet, read_file
from checker.readers.encoding import decode
from checker.readers.own_reports import is_own_json

TREE_EXTENSIONS = frozenset(DESIGN_EXTENSIONS) - frozenset(SHEET_EXTENSIONS)
UNREADABLE_WORKBOOKS = (".xlsb", ".fods", ".numbers")

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_OTHER_WORKBOOKS = (".xltx", ".xltm", ".xlt", ".ots")
_DOCUMENTS = (".md", ".rst", ".html", ".htm", ".pdf", ".py")  # which may quote a design
_LOCKS = ("~$", "._")  # what Excel and macOS put beside a file
_EXTENSION = "|".join(map(re.escape, DESIGN_EXTENSIONS))
_SET_ASIDE = re.compile(rf".+(?:{_EXTENSION})(?:~|[.#_-](?!txt$)[^.]*)|.*(?:~|\.bak|\.old|\.orig)", re.IGNORECASE)
_KEPT_ELSEWHERE = b"version https://git-lfs"
_START = 200_000


def is_set_aside(file: Path) -> bool:
    """Whether the name marks a backup or a template, as lift.yaml.bak does. Notepad may have added .txt."""
    return extension_of(file) not in DESIGN_EXTENSIONS and bool(_SET_ASIDE.fullmatch(file.name))


def extension_of(file: Path) -> str:
    return file.suffix.lower()


def shows_a_design(file: Path) -> bool:
    """Whether the file looks like a design. A design with a mistake counts too, so that the mistake is reported."""
    extension = extension_of(file)
    is_named_so = extension in DESIGN_EXTENSIONS
    if file.name.startswith(_LOCKS) or extension in _DOCUMENTS:
        return False
    try:
        if not file.is_file():  # a broken link, or a pipe, which can be read only once
            return is_named_so and not file.is_dir()
        with file.open("rb") as stream:
            content = stream.read(LARGEST_FILE if is_named_so or extension in _OTHER_WORKBOOKS else _START)
    except OSError:
        return is_named_so  # the check says why it cannot be read
    if content.startswith(_KEPT_ELSEWHERE):
        return is_named_so
    if is_sheet(content, extension):
        return _shows_in_sheets(content, extension)
    return _shows_in_text(file, content, beyond_doubt=not is_named_so)


def _shows_in_sheets(content: bytes, extension: str) -> bool:
    from checker.model.signs import is_design_sheet, is_design_text
    from checker.readers.sheets import COMPOUND_FILE, ZIP, is_own_list, read_book

    with suppress(InputError):
        book = read_book(content, "")
        is_empty_workbook = extension in _WORKBOOKS and not content
        return is_empty_workbook or (not is_own_list(book) and any(map(is_design_sheet, book.sheets)))
    text = _latin_letters_of(content)
    is_packed = content.startswith((ZIP, COMPOUND_FILE))
    if extension not in DESIGN_EXTENSIONS:
        return not is_packed and is_design_text(text, beyond_doubt=True)
    is_markup = text.lstrip().startswith("<")  # as many programs export a table
    if is_packed or (extension in _WORKBOOKS and not is_markup):
        return True
    return bool(re.search("(?i)rated[ _-]*load|standards", text)) or is_design_text(
        re.sub(r"(?:<[^<>]*>\s*)+", lambda tags: "\n" if re.search("(?i)</(tr|row)>", tags[0]) else "\t", text)
    )


def _shows_in_text(file: Path, content: bytes, *, beyond_doubt: bool) -> bool:
    from checker.model.signs import is_design_text, is_design_tree

    if beyond_doubt:
        with suppress(InputError):  # it is not text
            whole_lines = content if len(content) < _START else content[: content.rfind(b"\n") // 2 * 2]
            return is_design_text(decode(whole_lines, "")[0], beyond_doubt=True)
        return extension_of(file) == ".txt" and is_design_text(_latin_letters_of(content), beyond_doubt=True)
    if is_own_json(content):
        return False
    try:
        data = read_file(file).data
    except InputError:
        data = None
    return is_design_tree(data) or (not isinstance(data, dict) and is_design_text(_latin_letters_of(content)))


def _latin_letters_of(content: bytes) -> str:
    """The Latin letters of a text in any encoding, however damaged."""
    return content.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1").replace("\r", "\n")
