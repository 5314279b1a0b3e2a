"""The rule language: parse a formula, check its dimensions, evaluate it and print it."""
