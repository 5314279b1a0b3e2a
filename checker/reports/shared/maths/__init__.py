"""Lay out a calculation in mathematical notation, as plain data that becomes MathML or typst."""

from checker.reports.shared.maths.forms import check_forms, step_forms
from checker.reports.shared.maths.layout import Layout
from checker.reports.shared.maths.markup import mathml
from checker.reports.shared.maths.notation import symbol_layout, unit_text

__all__ = ["Layout", "check_forms", "mathml", "step_forms", "symbol_layout", "unit_text"]
