"""The expression language: grammar, tree, dimensions, functions and arithmetic."""
