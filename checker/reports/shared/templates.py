"""Templates for HTML, which escape every text that comes from a user."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.reports.shared.terminal import printable


def template_environment(folder: Path) -> Environment:
    return Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        finalize=lambda value: printable(value) if type(value) is str else value,  # markup is no plain str
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
