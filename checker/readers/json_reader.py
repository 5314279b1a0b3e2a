"""JSON. The standard library judges the syntax; a second pass finds the lines, which it does not keep."""

import json
import re

from checker.errors import InputError, Problem
from checker.language import relayed, say
from checker.readers.builder import TreeBuilder
from checker.readers.document import MOST_NESTING, Document
from checker.units import Exact

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]\n]|[^\s"{}\[\],:]+')
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


def read_json(text: str, file: str) -> Document:
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as fault:
        why, cure, position = _cause(fault)
        line = text.count("\n", 0, position) + 1
        raise InputError(Problem(say("not valid JSON: {why}", why=why), cure, file, line)) from None
    except RecursionError:
        message = say("the file is nested more than {most} deep", most=MOST_NESTING)
        raise InputError(Problem(message, say("Check the brackets."), file)) from None

    builder = TreeBuilder(file, merges=False)
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in ("{", "["):
            builder.begin({} if token == "{" else [], line)
        elif token in ("}", "]"):
            builder.end()
        else:
            word = _LONE_SURROGATE.sub("\ufffd", json.loads(token)) if token[0] == '"' else _bare(token)
            if builder.wants_key:
                builder.name(word, line)
            else:
                builder.add(None if token == "null" else word, line)
    return builder.document()


def _bare(token: str) -> str:
    """A number in JSON always has a decimal point. But 4.500 is ambiguous, since only a person would write it so."""
    return token if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{2}0", token) else Exact(token)


def _cause(fault: json.JSONDecodeError) -> tuple[str, str, int]:
    """What is wrong, the remedy, and the position of the fault."""
    before, after = fault.doc[: fault.pos].rstrip(), fault.doc[fault.pos :]
    if not (before or after):
        return say("the design is empty"), say("Start with format: 2, kind and standards."), 0
    if after.startswith(("//", "/*", "#")):
        return say("the line holds a comment"), say("Remove it, or write the design in YAML."), fault.pos
    if before.endswith(",") and after.startswith(("}", "]")):
        return say("a comma follows the last item"), say("Delete the comma."), len(before)
    if re.match(r",\s*[}\]]", after):  # where Python 3.13 points
        return say("a comma follows the last item"), say("Delete the comma."), fault.pos
    if after.startswith(tuple("“”‘’'")):
        return say("the quotes are not straight double quotes"), say('Write " on both sides of the text.'), fault.pos
    if after[:1].isspace() and not after[:1].isascii():
        return say("the line holds a non-breaking space"), say("Type an ordinary space in its place."), fault.pos
    cure = say("Check the commas, quotes and brackets; JSON allows no comments.")
    return relayed(fault.msg, say("syntax error")), cure, fault.pos
