"""Check every combination of some values of a design."""
