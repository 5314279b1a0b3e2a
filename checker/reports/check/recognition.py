"""Know an unedited report of a check in any format but text, without holding a long one in memory."""

from pathlib import Path

from checker.reports.check import json, pdf_seal
from checker.reports.shared.lists import seal


def is_untouched_report(file: Path) -> bool:
    with file.open("rb") as stream:
        opening = stream.read(len(json.OPENING))
        if opening.startswith(b"%PDF"):
            return pdf_seal.is_untouched(file.read_bytes())
        if opening == json.OPENING:
            return json.holds_untouched(stream)
        if opening.startswith(b"<!DOCTYPE html>"):
            from checker.reports.check import html

            return html.holds_untouched(stream)
        return seal.holds_untouched(stream)
