"""The summary of a sweep, for a terminal."""

from checker.engine.results import Verdict
from checker.language import say
from checker.reports.shared.view import View
from checker.reports.shared.wording import CLOSING_LINE, options_text
from checker.reports.sweep.wording import VERDICT_WORDS, heading_text, share_text, values_text
from checker.studies.sweeps.sweep import SweepPass

MOST_RULES = 15
_COLOURS: dict[str, str] = {Verdict.CONFORMS: "green", Verdict.DOES_NOT_CONFORM: "red"}


def render(swept: SweepPass, view: View) -> str:
    sweep, summary, terminal = swept.sweep, swept.summary(), view.terminal
    total = len(sweep)

    def counted(count: int, what: str, colour: str | None = None) -> str:
        digits = len(str(count))
        return terminal.line(
            f"{count}  {share_text(count, total):>7}  {what}", 2 + len(str(total)) - digits, digits + 11, colour
        )

    heading = [terminal.line(heading_text(sweep), bold=True)]
    if options := options_text(sweep.job.selection):
        heading.append(terminal.line(options))
    varied = [terminal.line(f"{axis.name}: {values_text(axis, sweep)}", 2) for axis in sweep.axes]
    verdicts = []
    for verdict, word in VERDICT_WORDS.items():
        if (count := summary.verdicts[verdict]) or verdict == Verdict.CONFORMS:
            text = say(word)
            if verdict == Verdict.CONFORMS and summary.waived:
                text = say("{verdict} ({count} only with a failure waived)", verdict=text, count=summary.waived)
            if verdict == Verdict.CONFORMS and summary.covered:
                text = say(
                    "{verdict} ({count} with a deviation covered by certificate)", verdict=text, count=summary.covered
                )
            verdicts.append(counted(count, text, _COLOURS.get(verdict, "yellow") if count else None))
    blocks = [heading, [terminal.line(say("Varied"), bold=True), *varied]]
    blocks.append([terminal.line(f"{say('Variants')} ({total})", bold=True), *verdicts])
    for title, counts in (
        (say("Variants that fail each rule"), summary.failures),
        (say("Variants in which a rule could not be checked"), summary.unchecked),
    ):
        lines = [counted(count, rule) for rule, count in counts.most_common(MOST_RULES)]
        if len(counts) > MOST_RULES:
            lines.append(terminal.line(say("and {count} more", count=len(counts) - MOST_RULES), 2))
        blocks.append([terminal.line(title, bold=True), *lines] if lines else [])
    return "\n\n".join("\n".join(block) for block in blocks if block) + f"\n\n{say(CLOSING_LINE)}\n"
