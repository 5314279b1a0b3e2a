"""The formats of a suggestion."""
