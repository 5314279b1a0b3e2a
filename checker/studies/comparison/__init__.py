"""Compare two checks, each of which may come from a design or from a saved report."""
