"""The rule language on numpy arrays, with one lane for each variant of a design.

Every operation gives in each lane what `checker.expressions` gives for that lane alone, unknowns and their bounds
included. What does not vary stays a plain value, and each varied input keeps an axis of its own, so a quantity costs
only as many lanes as the inputs that it depends on.
"""
