"""Rulesets: their files, their compiled form and their dependency graph."""
