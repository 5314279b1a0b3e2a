"""A map of the verdicts over two variables, as one page with no script. Hatching repeats what the colours say."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.language import current_locale, say
from checker.reports.shared.page_seal import sealed_page
from checker.reports.shared.templates import template_environment
from checker.reports.shared.view import View
from checker.reports.shared.wording import CLOSING_LINE, options_text
from checker.reports.sweep.grid import KINDS, Grid, Run
from checker.reports.sweep.wording import VERDICT_WORDS, heading_text, label_text, share_text, values_text
from checker.studies.sweeps.sweep import Summary, Sweep, SweepPass

WIDTH, HEIGHT = 700, 500
_MOST_TICKS = 20
_LONGEST_TICK = 32
_LETTER = 7  # its width in a tick's label, at most


class Tick(NamedTuple):
    at: float
    text: str


def render(swept: SweepPass, view: View) -> Iterator[bytes]:
    across, upward = swept.sweep.axes
    grid = Grid((len(across), len(upward)))
    for block in swept.blocks():
        grid.add(block)
    return sealed_page([_page(swept.sweep, swept.summary(), grid)])


def _page(sweep: Sweep, summary: Summary, grid: Grid) -> str:
    total, width, height = len(sweep), WIDTH / grid.columns, HEIGHT / grid.rows
    words = {str(verdict): say(word) for verdict, word in VERDICT_WORDS.items()}
    words["waived"] = say("conforms only with a failure waived")
    words["covered"] = say("conforms with a deviation covered by certificate")
    counts = {**summary.verdicts, "waived": summary.waived, "covered": summary.covered}
    counts["conforms"] = summary.verdicts["conforms"] - summary.waived - summary.covered
    across, upward = _ticks(sweep, 0, WIDTH), _ticks(sweep, 1, HEIGHT)
    left, below = (_LETTER * max(len(tick.text) for tick in ticks) for ticks in (upward, across))
    is_pooled = (grid.columns, grid.rows) != grid.lengths
    return (
        template_environment(Path(__file__).with_name("templates"))
        .get_template("sweep.html")
        .render(
            language=current_locale().language,
            title=say("Map of the variants"),
            heading=heading_text(sweep),
            options=options_text(sweep.job.selection),
            axes=[(axis.name, values_text(axis, sweep)) for axis in sweep.axes],
            legend=[
                (kind, words[kind], counts[kind], share_text(counts[kind], total))
                for kind in KINDS
                if counts[kind] or kind == "conforms"
            ],
            plot={"width": WIDTH, "height": HEIGHT, "left": max(left + 45, below * 0.75), "below": below * 0.72 + 45},
            cell={"width": width, "height": height, "has_lines": max(grid.lengths) <= 2 * _MOST_TICKS},
            grid=grid,
            runs=[(run, _run_text(run, words[run.kind], grid, sweep)) for run in grid.runs()],
            across=across,
            upward=upward,
            notes=[say("Each cell stands for several variants and shows the worst of them.")] * is_pooled
            + [say("Point at a cell for its governing rule. Nothing between two values has been checked.")],
            tables=[
                (title, [(rule, count, share_text(count, total)) for rule, count in rules.most_common()])
                for title, rules in (
                    (say("Variants that fail each rule"), summary.failures),
                    (say("Variants in which a rule could not be checked"), summary.unchecked),
                )
                if rules
            ],
            closing=say(CLOSING_LINE),
        )
    )


def _ticks(sweep: Sweep, side: int, size: float) -> list[Tick]:
    axis = sweep.axes[side]
    step = 1
    if len(axis) > _MOST_TICKS:
        decade = 10 ** math.floor(math.log10(len(axis) / _MOST_TICKS))
        step = next(decade * times for times in (1, 2, 5, 10) if len(axis) <= decade * times * _MOST_TICKS)
    texts = {at: label_text(axis, at, sweep) for at in range(0, len(axis), step)}
    return [
        Tick(
            round((at + 0.5) / len(axis) * size, 1),
            text if len(text) <= _LONGEST_TICK else f"{text[: _LONGEST_TICK - 1]}…",
        )
        for at, text in texts.items()
    ]


def _run_text(run: Run, verdict: str, grid: Grid, sweep: Sweep) -> str:
    spans = (grid.indices_in(0, run.column, run.length), grid.indices_in(1, run.row))
    places = [
        " … ".join(dict.fromkeys(label_text(axis, span[end], sweep) for end in (0, -1)))
        for axis, span in zip(sweep.axes, spans, strict=True)
    ]
    return " | ".join(filter(None, (*places, verdict, run.rule)))
