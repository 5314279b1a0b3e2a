"""Studies that need several checks: comparisons, sweeps and suggestions."""
