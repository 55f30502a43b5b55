"""Example designs, which the page offers as a start."""
