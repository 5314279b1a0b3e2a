"""The worked part of a dossier: checks by component, each after the steps that it is the first to need."""

import re
from collections.abc import Iterable

from checker.engine.derivations import Derivation, Derivations
from checker.engine.results import Figure, Input, Report, Result, Status, Step
from checker.language import say, with_decimal_marks, words
from checker.reports.shared.certificates import certificate_text
from checker.reports.shared.dossier.shapes import Chapter, Check, Picture, Use, WorkedStep
from checker.reports.shared.drawings import drawings_of
from checker.reports.shared.maths import check_forms, step_forms, symbol_layout
from checker.reports.shared.statements import waiver_text
from checker.reports.shared.wording import citation_text, finding_text, reason_text

_UNWORKED = (Status.NOT_APPLICABLE, Status.MISSING)


def status_labels() -> dict[str, str]:
    return {
        Status.FAIL: say("Fails"),
        Status.ERROR: say("In error"),
        Status.OUT_OF_RANGE: say("Out of range"),
        Status.MISSING: say("Lacks an input"),
        Status.WAIVED: say("Waived"),
        Status.PASS: say("Complies"),
        Status.NOT_APPLICABLE: say("Does not apply"),
    }


def status_text(result: Result) -> str:
    label = say("Covered by certificate") if result.certificate else status_labels()[result.status]
    return label if result.is_requirement else say("{status} (advice)", status=label)


def outcome_text(result: Result) -> str:
    return "; ".join(filter(None, (finding_text(result), reason_text(result))))


class WorkedCalculation:
    """Gives every check, step and input its number and its anchor, by which the tables refer to them."""

    def __init__(self, report: Report, anchor: str) -> None:
        self.report = report
        self.anchor = anchor
        self.inputs = {given: number for number, given in enumerate(_inputs_of(report), 1)}
        self.figures: list[Use] = []  # in the order of the report's
        self._checks: dict[int, Check] = {}
        self._derivations = Derivations()
        self._chapters: dict[str, Chapter] = {}
        self._work()

    @property
    def chapters(self) -> list[Chapter]:
        return list(self._chapters.values())

    def check_of(self, result: Result) -> Check:
        return self._checks[id(result)]

    def use(self, used: Derivation | Input) -> Use:
        if isinstance(used, Input):
            return _use(used, f"D{self.inputs[used]}", f"{self.anchor}-i{self.inputs[used]}")
        return _use(used.step, f"({used.number})", f"{self.anchor}-q{used.number}")

    def _work(self) -> None:
        by_component: dict[str, list[Result]] = {}
        for result in self.report.results:
            if result.status not in _UNWORKED:
                by_component.setdefault(self.component_of(result.subject), []).append(result)
        for component in self._in_order(by_component):
            for result in by_component[component]:
                self._checks[id(result)] = self._check(result)
                self._chapter(component)["checks"].append(self.check_of(result))
        for figure in self.report.figures:
            (own, *_), steps = self._uses_and_new_steps(figure)
            self.figures.append(own)
            if steps:  # in a last chapter, so that no step comes before one that it uses
                self._chapter("figures", say("Further derived values"))["steps"] += steps
        for drawing in drawings_of(self.report):
            picture = Picture(title=drawing.title, svg=drawing.svg)
            self._chapter(self.component_of(drawing.subject))["drawings"].append(picture)

    def title_of(self, component: str) -> str:
        section, _, part = component.partition(".")
        if not section:
            return say("The whole machine")
        # The title is the start of the description. The rest explains how to write the section.
        title = re.split("[:;]", say(self.report.provenance.description(section)))[0]
        return f"{title}: {part}" if part else title

    def component_of(self, subject: str) -> str:
        """A section of the design, or one part where the design names its parts. Empty for the whole machine."""
        path = tuple(subject.split("."))
        field = self.report.provenance.book.schema.get(path[:1])
        if not field or field.kind not in ("section", "parts"):
            return ""
        return ".".join(path[: 2 if field.item and not field.options else 1])

    def _in_order(self, components: Iterable[str]) -> list[str]:
        """The whole machine first, and then as in the design file."""
        design = self.report.provenance.design
        paths = dict.fromkeys([("",), *design.document.lines, *design.values])
        places = {path: place for place, path in enumerate(paths)}
        return sorted(components, key=lambda component: places.get(tuple(component.split(".")), len(places)))

    def _chapter(self, component: str, title: str = "") -> Chapter:
        if component not in self._chapters:
            self._chapters[component] = Chapter(
                anchor=f"{self.anchor}-part{len(self._chapters) + 1}",
                title=title or self.title_of(component),
                drawings=[],
                checks=[],
                steps=[],
            )
        return self._chapters[component]

    def _uses_and_new_steps(self, outcome: Result | Figure) -> tuple[list[Use], list[WorkedStep]]:
        known = len(self._derivations.worked)
        uses = self._derivations.used_by(outcome.trace)
        return [self.use(used) for used in uses], [self._step(new) for new in self._derivations.worked[known:]]

    def _check(self, result: Result) -> Check:
        number = len(self._checks) + 1
        uses, steps = self._uses_and_new_steps(result)
        grounds = waiver_text(result.waiver) if result.waiver else certificate_text(result)
        return Check(
            anchor=f"{self.anchor}-c{number}",
            reference=f"C{number}",
            title=words(result.titles),
            rule=result.rule,
            subject=result.subject,
            status=str(result.status),
            status_text=status_text(result),
            is_requirement=result.is_requirement,
            citation=citation_text(result.source),
            steps=steps,
            forms=check_forms(result),
            uses=uses,
            finding=outcome_text(result) + (f". {grounds}" if grounds else ""),
            remedy=words(result.remedies) if result.status == Status.FAIL else "",
        )

    def _step(self, derivation: Derivation) -> WorkedStep:
        step, own = derivation.step, self.use(derivation)
        return WorkedStep(
            anchor=own["link"],
            reference=own["reference"],
            title=words(step.titles),
            detail=" · ".join(
                filter(None, (step.name, *map(words, derivation.cases), with_decimal_marks(say(step.source))))
            ),
            forms=step_forms(step),
            uses=[self.use(used) for used in derivation.uses],
        )


def _inputs_of(report: Report) -> list[Input]:
    """The inputs that a result or a figure depends on: first the stated ones, and then the assumed ones."""
    traces = [result.trace for result in report.results if result.status != Status.MISSING]
    traces += [figure.trace for figure in report.figures]
    inputs = dict.fromkeys(given for trace in traces for given in trace.inputs)
    return sorted(inputs, key=lambda given: (given.origin == "assumed", given.line or 0, given.name))


def _use(quantity: Input | Step, reference: str, link: str) -> Use:
    label = quantity.symbol or quantity.name.rpartition(".")[2]
    symbol = symbol_layout(label) if quantity.symbol else [["name", label]]
    return Use(label=label, symbol=symbol, reference=reference, link=link)
