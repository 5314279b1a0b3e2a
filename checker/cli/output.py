"""Write a file completely or not at all, and never replace a file that a user made."""

import os
import sys
from pathlib import Path

import click

from checker.errors import InputError, Problem
from checker.language import say
from checker.reports.registry import Content, Format, ResultType, extensions_of, formats_of


def format_for(result_type: ResultType, output: Path | None, name: str | None, *, has_option: bool = True) -> Format:
    """The format that is named, or else that of the file's extension. `has_option` is whether there is a --format."""
    if name or not output:
        return formats_of(result_type)[name or "text"]
    known = extensions_of(result_type)
    if output.suffix.lower() not in known:
        cure = (
            say("Use one of {extensions}, or --format.", extensions=", ".join(known))
            if has_option
            else say("Use one of: {names}.", names=", ".join(known))
        )
        raise InputError(Problem(say("the extension names no format"), cure, str(output)))
    return known[output.suffix.lower()]


def deliver(chosen: Format, content: Content, output: Path | None) -> None:
    """Write the content to the file, replacing an earlier report if there is one, or else to stdout."""
    if output:
        write_file(output, content, chosen if chosen.recogniser else None)
    else:
        print_content(content)


def print_content(content: Content) -> None:
    """All that a command puts on stdout goes through here."""
    for piece in [content] if isinstance(content, str | bytes) else content:
        if isinstance(piece, bytes) and b"\0" in piece and sys.stdout.isatty():
            raise InputError(Problem(say("this format cannot be shown in a terminal"), say("Name a file with -o.")))
        try:
            click.echo(piece, nl=False)
        except BrokenPipeError:
            raise
        except OSError as fault:
            raise _unwritable("stdout", fault, say("Check where the output is sent.")) from None


def print_line(text: str) -> None:
    print_content(f"{text}\n")


def write_file(output: Path, content: Content, may_replace: Format | None = None) -> None:
    """An unedited report in the format `may_replace` is the only file that is replaced."""
    draft = output.with_name(f".{output.name[:100]}.{os.urandom(6).hex()}.draft") if output.name else output
    try:
        if output.is_symlink() or (output.exists() and not (may_replace and holds_report(output, may_replace))):
            message = (
                say("the file exists and is not a liftcheck report, or has been edited")
                if may_replace
                else say("the file exists")
            )
            raise InputError(Problem(message, say("Choose another name."), str(output)))
        try:
            with draft.open("xb") as stream:
                content = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
                stream.writelines([content] if isinstance(content, bytes) else content)
            if may_replace:
                draft.replace(output)
            else:
                _publish_new(draft, output)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as fault:
        raise _unwritable(str(output), fault, say("Check the folder.")) from None


def holds_report(file: Path, expected: Format) -> bool:
    if not file.is_file():
        return False
    with file.open("rb") as stream:
        return expected.is_unedited_report(stream)


def _unwritable(place: str, fault: OSError, cure: str) -> InputError:
    return InputError(Problem(say("cannot write: {why}", why=say(str(fault.strerror))), cure, place))


def _publish_new(draft: Path, output: Path) -> None:
    """Give the file its name. Unlike a rename, this refuses a file that has appeared under that name meanwhile."""
    try:
        try:
            os.link(draft, output)
        except OSError:  # it exists, or the disk has no hard links: claim the name first
            output.touch(exist_ok=False)
            draft.replace(output)
    except FileExistsError:
        raise InputError(Problem(say("the file exists"), say("Choose another name."), str(output))) from None
