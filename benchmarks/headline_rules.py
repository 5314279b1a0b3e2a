"""The six headline rules without their trace, against the same formulas by hand and in two other evaluators."""

import ast
import sys
import timeit
from collections.abc import Callable
from functools import partial
from math import cos, exp, hypot, pi, sin
from typing import Any

import zen
from checker.screening.program import program_for
from simpleeval import SimpleEval
from timing import PROJECT, show

from checker.run.prepare import Job, prepare
from checker.run.single import audit

EDITION = "en81-1:1985"
WITHOUT_TRIGONOMETRY = ("buffer.stroke", "rail.deflection-3mm", "rope.safety-factor", "sheave.diameter-ratio")
SIX = (*WITHOUT_TRIGONOMETRY, "groove.pressure", "traction.ratio")
FIELDS = {
    "P": "car.mass",
    "Q": "rated_load",
    "v": "rated_speed",
    "H": "travel",
    "Dx": "car.depth",
    "Dy": "car.width",
    "M": "counterweight.mass",
    "r": "suspension.roping",
    "n": "suspension.count",
    "d": "suspension.rope.diameter",
    "F": "suspension.rope.breaking_force",
    "w": "suspension.rope.mass_per_length",
    "L": "suspension.overhead_length",
    "wc": "suspension.compensation",
    "wt": "suspension.travelling_cable",
    "D": "sheave.diameter",
    "Dp": "pulleys.deflector.diameter",
    "wrap": "sheave.wrap_angle",
    "beta": "sheave.groove.undercut",
    "a": "brake.retardation",
    "Ix": "rails.car.profile.inertia_x",
    "Iy": "rails.car.profile.inertia_y",
    "l": "rails.car.bracket_spacing",
    "h": "rails.car.shoe_spacing",
    "s1": "buffers.car.stroke",
    "s2": "buffers.counterweight.stroke",
}
ROPE_FORCE = "(9.81 * ((P + Q) / r + n * w * (H + L)) / n)"
# With ^ for a power and max of a list, which both evaluators can be made to take.
FORMULAS = [
    "s1 >= max([0.135 * v^2, 0.065])",
    "s2 >= max([0.135 * v^2, 0.065])",
    "9.81 * Q / (4 * h) * l^3 / (48 * 210000000000) * ((0.75 * Dx / Iy)^2 + (Dy / Ix)^2)^0.5 <= 0.003",
    f"(n == 2 and F / {ROPE_FORCE} >= 16) or (n != 2 and F / {ROPE_FORCE} >= 12)",
    "D / d >= 40",
    "Dp / d >= 40",
]
TRIGONOMETRIC_FORMULAS = [
    f"{ROPE_FORCE} / (d * D) * 8 * cos(beta / 2) / (pi - beta - sin(beta)) <= (12.5 + 4 * r * v) / (1 + r * v) * 1e6",
    "max([((P + 1.25 * Q) / r + n * w * (H + L)) / ((M + wc * H) / r + n * w * L),"
    " (M / r + n * w * (H + L)) / ((P + (wc + wt / 2) * H) / r + n * w * L)])"
    " * max([(9.81 + a) / (9.81 - a), 1.15]) <= exp(0.09 * 4 * (1 - sin(beta / 2)) / (pi - beta - sin(beta)) * wrap)",
]


def by_hand(lift: dict[str, float]) -> list[bool]:
    """For this arrangement alone, with no tolerance and no test of any formula's range."""
    g, load, car, speed, travel, roping = 9.81, lift["Q"], lift["P"], lift["v"], lift["H"], lift["r"]
    stroke = max(0.135 * speed**2, 0.065)
    give = g * load / (4 * lift["h"]) * lift["l"] ** 3 / (48 * 210e9)
    deflection = give * hypot(0.75 * lift["Dx"] / lift["Iy"], lift["Dy"] / lift["Ix"])
    long_ropes, short_ropes = lift["n"] * lift["w"] * (travel + lift["L"]), lift["n"] * lift["w"] * lift["L"]
    rope_force = g * ((car + load) / roping + long_ropes) / lift["n"]
    undercut = lift["beta"]
    seat = pi - undercut - sin(undercut)
    pressure = rope_force / (lift["d"] * lift["D"]) * 8 * cos(undercut / 2) / seat
    laden = (car + 1.25 * load) / roping + long_ropes, (lift["M"] + lift["wc"] * travel) / roping + short_ropes
    empty = (car + (lift["wc"] + lift["wt"] / 2) * travel) / roping + short_ropes, lift["M"] / roping + long_ropes
    ratio = max(max(laden) / min(laden), max(empty) / min(empty))
    braking = max((g + lift["a"]) / (g - lift["a"]), 1.15)
    return [
        lift["s1"] >= stroke,
        lift["s2"] >= stroke,
        deflection <= 0.003,
        lift["F"] / rope_force >= (16 if lift["n"] == 2 else 12),
        lift["D"] / lift["d"] >= 40,
        lift["Dp"] / lift["d"] >= 40,
        pressure <= (12.5 + 4 * roping * speed) / (1 + roping * speed) * 1e6,
        ratio * braking <= exp(0.09 * 4 * (1 - sin(undercut / 2)) / seat * lift["wrap"]),
    ]


def job_for(rules: tuple[str, ...], changes: dict[str, str]) -> Job:
    job = prepare(PROJECT / "fixtures" / "core-lift-630.yaml", EDITION, rules, overrides=changes)
    return job._replace(rules=[job.book.rules[rule] for rule in rules])


def by_liftcheck(job: Job) -> Callable[[], list[Any]]:
    program = program_for(job.book, job.design, EDITION, job.rules, figures=False)
    return partial(program.function, list(job.design.values.values()))


def by_simpleeval(lift: dict[str, float]) -> Callable[[], list[Any]]:
    evaluator = SimpleEval(names=lift | {"pi": pi}, functions={"max": max, "sin": sin, "cos": cos, "exp": exp})
    evaluator.operators[ast.Pow] = pow  # its own refuses large numbers, and is slower
    texts = [text.replace("^", "**").replace("[", "").replace("]", "") for text in FORMULAS + TRIGONOMETRIC_FORMULAS]
    parsed = [(text, evaluator.parse(text)) for text in texts]
    return lambda: [evaluator.eval(text, previously_parsed=tree) for text, tree in parsed]


def by_zen(lift: dict[str, float]) -> Callable[[], Any]:
    return partial(zen.compile_expression(f"[{', '.join(FORMULAS)}]").evaluate, lift)  # one call, which suits it best


def rivals(changes: dict[str, str]) -> dict[str, Callable[[], Any]]:
    job = job_for(SIX, changes)
    values: dict[tuple[str, ...], Any] = job.design.values
    lift = {symbol: values[tuple(path.split("."))] for symbol, path in FIELDS.items()}
    return {
        "engine": lambda: [result.status == "pass" for result in audit(job).results],
        "liftcheck": by_liftcheck(job),
        "hand": partial(by_hand, lift),
        "simpleeval": by_simpleeval(lift),
        "liftcheck, four": by_liftcheck(job_for(WITHOUT_TRIGONOMETRY, changes)),
        "zen": by_zen(lift),
    }


def main() -> None:
    for changes in ({}, {"rated_load": "1500 kg", "rated_speed": "1.6 m/s", "sheave.diameter": "320 mm"}):
        answers = {name: work() for name, work in rivals(changes).items()}
        if any(answer != answers["engine"][: len(answer)] for answer in answers.values()):
            sys.exit(f"The evaluators disagree: {answers}")
    works = rivals({})
    calls = {name: 20 if name == "engine" else 2000 for name in works}
    rounds = [{name: timeit.timeit(work, number=calls[name]) for name, work in works.items()} for _ in range(9)]
    micro = {name: min(timed[name] for timed in rounds) / calls[name] * 1e6 for name in works}
    for label, own, other, most in (
        ("Six headline rules, against Python by hand", "liftcheck", "hand", 3),
        ("Six headline rules, against simpleeval", "liftcheck", "simpleeval", 1),
        ("The four with no trigonometry, against zen-engine", "liftcheck, four", "zen", 1),
    ):
        ratio = micro[own] / micro[other]
        figure = f"{micro[own]:.1f} us to {micro[other]:.1f} us, {ratio:.2f} x"
        show(label, figure, f"at most {most} x", is_met=ratio <= most)
    show("Six headline rules with their trace and report", f"{micro['engine']:.0f} us")


if __name__ == "__main__":
    main()
