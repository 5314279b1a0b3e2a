"""The formats of a sweep: a summary, a table of every variant, and a map of two variables."""
