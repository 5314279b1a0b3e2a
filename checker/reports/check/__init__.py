"""The formats of the report of a check, a module for each."""
