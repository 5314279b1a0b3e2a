"""Read a saved JSON report. It is a user's file: it may be cut short, edited, or of another program."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from checker.errors import DesignError, InputError, Problem, quoted
from checker.language import say
from checker.readers.encoding import decode
from checker.run.record import FORMAT
from checker.studies.comparison.snapshot import Snapshot

_MOST_PROBLEMS = 5
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


def read_saved(file: str) -> list[Snapshot] | None:
    """The designs of a report, or None if the file is for the design reader to judge."""
    try:
        # A pipe can be read only once, so it is left whole for the design reader.
        text = decode(Path(file).read_bytes(), file)[0] if Path(file).is_file() else ""
    except (OSError, ValueError, InputError):
        return None
    is_json = Path(file).suffix.lower() == ".json"
    looks_saved = bool(re.search(r'"designs"\s*:\s*\[', text))
    if not (is_json or (looks_saved and text.lstrip().startswith("{"))):
        return None
    try:
        content = json.loads(text, object_pairs_hook=lambda pairs: _mapping(pairs, file if looks_saved else None))
    except (ValueError, RecursionError) as fault:
        if not looks_saved:
            return None
        raise _refusal(
            say("the report is cut short or is not valid JSON"), file, getattr(fault, "lineno", None)
        ) from None
    if isinstance(content, dict) and "kind" in content:
        return None
    return _snapshots(content, file)


def _refusal(message: str, file: str, line: int | None = None, field: str = "") -> DesignError:
    return DesignError(
        Problem(message, say("Save it again with 'liftcheck check DESIGN -o FILE.json'."), file, line, field)
    )


def _mapping(pairs: list[tuple[str, Any]], report: str | None) -> dict[str, Any]:
    mapping = {key: _LONE_SURROGATE.sub("\ufffd", value) if isinstance(value, str) else value for key, value in pairs}
    if report and len(mapping) < len(pairs):
        twice = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise _refusal(say("the report has the key {key} twice", key=quoted(twice)), report)
    return mapping


def _snapshots(content: Any, file: str) -> list[Snapshot]:
    if not isinstance(content, dict) or not {"format", "designs"} <= content.keys():
        cure = say("A design states its kind; 'liftcheck check DESIGN -o FILE.json' saves a report.")
        raise DesignError(Problem(say("the file is neither a design nor a report of liftcheck check"), cure, file))
    if str(content["format"]) != str(FORMAT):
        cure = say(
            "This version of liftcheck reads format {format}; a later format needs a later version.", format=FORMAT
        )
        message = say("format {version} is not known", version=quoted(content["format"]))
        raise DesignError(Problem(message, cure, file, None, "format"))
    for key in ("designs", "errors"):
        if not isinstance(content.get(key), list):
            raise _refusal(say("this entry of the report is missing or not valid"), file, field=key)
    if content["errors"]:
        raise DesignError(_recorded(error, file) for error in content["errors"][:_MOST_PROBLEMS])
    if not content["designs"]:
        raise _refusal(say("the report holds no design"), file)
    return [_snapshot(design, file, f"designs.{index}") for index, design in enumerate(content["designs"])]


def _recorded(error: Any, file: str) -> Problem:
    told = [error.get(key) for key in ("file", "field", "message")] if isinstance(error, dict) else [error]
    message = say(
        "the report records a design that could not be checked ({error})", error=": ".join(map(str, filter(None, told)))
    )
    return Problem(message, say("Correct that design and save the report again."), file)


def _snapshot(design: Any, file: str, place: str) -> Snapshot:
    try:
        snapshot = Snapshot.model_validate(design)
    except ValidationError as invalid:
        field = ".".join(map(str, (place, *invalid.errors()[0]["loc"])))
        raise _refusal(say("this entry of the report is missing or not valid"), file, field=field) from None
    if design.get("verdict") != snapshot.verdict:
        raise _refusal(say("the verdict does not follow from the results"), file, field=f"{place}.verdict")
    return snapshot
