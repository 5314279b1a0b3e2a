"""Read a file into a plain tree of text, with the line of every key. The values are interpreted later."""

import os
from pathlib import Path

from checker.errors import InputError, Problem
from checker.language import say
from checker.readers.document import Document, PartlyReadError, letters_of
from checker.readers.encoding import decode
from checker.readers.own_reports import refuse_own_report
from checker.readers.yaml_reader import read_yaml

__all__ = ["Document", "content_of", "read_designs", "read_file", "read_yaml"]

SHEET_EXTENSIONS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
DESIGN_EXTENSIONS = (".yaml", ".yml", ".json", *SHEET_EXTENSIONS)
LARGEST_FILE = 5_000_000


def read_file(path: str | os.PathLike[str], shown_as: str = "") -> Document:
    """Read a YAML file, or a JSON file by its extension."""
    name = shown_as or os.fspath(path)
    content = content_of(path, name)
    _refuse_too_large(content, name)
    return _read_text(content, path, name)


def read_designs(content: bytes, name: str) -> list[Document]:
    """Every design in the content of a file with this name. Only a spreadsheet can hold several."""
    _refuse_too_large(content, name)
    documents: list[Document] = []
    try:
        documents = _read_any(content, name)
    except PartlyReadError as faulty:
        documents = faulty.documents
        raise
    finally:
        if not any(map(_states_a_kind, documents)) and Path(name).suffix.lower() not in SHEET_EXTENSIONS:
            refuse_own_report(content, name)
    return documents


def _read_any(content: bytes, name: str) -> list[Document]:
    if not is_sheet(content, Path(name).suffix.lower()):
        return [_read_text(content, name, name)]
    from checker.readers.sheets import read_sheets

    return read_sheets(content, name)


def _states_a_kind(document: Document) -> bool:
    return isinstance(document.data, dict) and "kind" in map(letters_of, document.data)


def is_sheet(content: bytes, extension: str) -> bool:
    if extension in SHEET_EXTENSIONS or content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return True
    if extension in DESIGN_EXTENSIONS:
        return False
    from checker.readers.sheets.delimited import has_header

    return has_header(content)  # Excel's Unicode text, or a pipe


def content_of(path: str | os.PathLike[str], name: str) -> bytes:
    """The bytes of a file. If the file is too large, only enough is read to show that."""
    try:
        with Path(path).open("rb") as stream:
            return stream.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as fault:
        why = getattr(fault, "strerror", None) or str(fault)
        raise InputError(
            Problem(say("cannot read the file: {why}", why=say(why.lower())), say("Check the path."), name)
        ) from None


def _refuse_too_large(content: bytes, name: str) -> None:
    if len(content) > LARGEST_FILE:
        raise InputError(
            Problem(
                say("the file is over {most} MB", most=LARGEST_FILE // 10**6), say("Check that it is a design."), name
            )
        )


def _read_text(content: bytes, path: str | os.PathLike[str], name: str) -> Document:
    text, notices = decode(content, name)
    if Path(path).suffix.lower() != ".json":
        document = read_yaml(text, name)
        return document._replace(notices=notices + document.notices)
    from checker.readers.json_reader import read_json

    return read_json(text, name)._replace(notices=notices)
