"""The search for the least design that passes."""
