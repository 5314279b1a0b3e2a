"""Read designs from workbooks and CSV files, whose rows hold a field, a value and a unit."""

from checker.errors import InputError
from checker.language import phrase, say
from checker.readers.document import Document, letters_of
from checker.readers.own_reports import in_every_language, own_list_refusal
from checker.readers.sheets.delimited import read_delimited
from checker.readers.sheets.designs import designs_of
from checker.readers.sheets.grid import Book, Sheet
from checker.readers.sheets.header import header_row, role_of

ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TITLE_ROWS = 10


def read_sheets(content: bytes, file: str) -> list[Document]:
    book = read_book(content, file)
    if is_own_list(book):
        raise own_list_refusal(file)
    if any(sheet.formulas for sheet in book.sheets):
        from checker.readers.sheets.recalculation import mark_doubtful_formulas

        mark_doubtful_formulas(book)
    return designs_of(book)


def read_book(content: bytes, file: str) -> Book:
    book = Book(file)
    if not content.startswith((ZIP, COMPOUND_FILE)):
        if content.lstrip(b"\xef\xbb\xbf \r\n").startswith((b"<", b"%PDF")):
            raise _damaged(book)
        read_delimited(content, book)
        return book
    try:
        _read_workbook(content, book)
    except InputError:
        raise
    except Exception:  # a damaged file can fail in any way, in zipfile, expat or xlrd
        raise _damaged(book) from None
    return book


def _read_workbook(content: bytes, book: Book) -> None:
    if content.startswith(COMPOUND_FILE):
        from checker.readers.sheets.xls import read_xls

        read_xls(content, book)
        return
    from checker.readers.sheets.archive import Archive
    from checker.readers.sheets.ods import read_ods
    from checker.readers.sheets.xlsx import read_xlsx

    archive = Archive(content, book)
    (read_xlsx if archive.has("_rels/.rels") else read_ods)(archive)


def _damaged(book: Book) -> InputError:
    return book.refuse(
        say("the file is damaged, or is not an xlsx, xls, ods or CSV file"), say("Open it and save it as xlsx.")
    )


def is_own_list(book: Book) -> bool:
    """Recognise a non-conformity list by its title, which survives editing. A design may have the same title."""
    titles = tuple(in_every_language(phrase("List section")) + in_every_language(phrase("Non-conformity list")))
    heads = (cells.get(1) for sheet in book.sheets for row, cells in sheet.rows.items() if row <= _TITLE_ROWS)
    return any(cell and cell.text.startswith(titles) for cell in heads) and not any(map(_has_values, book.sheets))


def _has_values(sheet: Sheet) -> bool:
    """The list has a Field column too, for the inputs that are missing, but neither a kind nor their values."""
    if not (row := header_row(sheet)):
        return False
    roles = {role_of(cell): column for column, cell in sheet.rows[row].items()}
    fields = (cells.get(roles["field"]) for cells in sheet.rows.values())
    return "value" in roles or any(cell and letters_of(cell.text) == "kind" for cell in fields)
