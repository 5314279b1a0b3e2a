"""How a result is to be shown, whatever its format."""

from pathlib import Path
from typing import NamedTuple

from checker.reports.shared.terminal import Terminal


class View(NamedTuple):
    passes: bool = False  # also the passes, the figures and the rules that do not apply
    terminal: Terminal = Terminal()
    rules: tuple[Path, ...] = ()  # added rule files, in which a comparison finds the translations of titles
