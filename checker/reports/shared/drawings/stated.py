"""The number in a field of the design."""

from checker.engine.results import Report, Step


def stated_number(report: Report, steps: list[Step], name: str) -> float | None:
    """A field that holds a formula has its value in a step."""
    worked = (step.value for step in steps if step.name == name)
    value = next(worked, report.provenance.design.values.get(tuple(name.split("."))))
    return value if isinstance(value, float) else None
