"""A digest inside a PDF, which shows that nobody has signed or annotated the file. Reading it needs no typst."""

import re
from hashlib import sha256
from typing import BinaryIO

_SEAL = re.compile(rb"%liftcheck-sha256 [0-9a-f]{64}\n(?=startxref\s+\d+\s+%%EOF\s*\Z)")


def sealed(pdf: bytes) -> bytes:
    """With its own hash in a comment. That stands after every object, so that no offset moves."""
    body, keyword, end = pdf.rpartition(b"startxref")
    return body + f"%liftcheck-sha256 {sha256(pdf).hexdigest()}\n".encode() + keyword + end


def is_unedited_report(stream: BinaryIO) -> bool:
    """A signature or a note, whether added at the end or saved anew, breaks the seal."""
    if (opening := stream.read(4)) != b"%PDF":
        return False
    content = opening + stream.read()
    bare, seals = _SEAL.subn(b"", content)
    return seals == 1 and sealed(bare) == content
