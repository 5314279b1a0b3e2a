"""Describe the rules and catalogs themselves: lists, explanations and coverage."""
