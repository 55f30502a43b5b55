"""Tools for those who write rulesets: lint and mutation."""
