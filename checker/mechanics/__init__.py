"""Calculations that are too complex for a formula, such as solving a beam, as functions that rules can call."""

from checker.mechanics import beams, gear_teeth, scissor_reversal, scissors

FUNCTIONS = beams.FUNCTIONS | gear_teeth.FUNCTIONS | scissors.FUNCTIONS | scissor_reversal.FUNCTIONS
