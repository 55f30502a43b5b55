"""From a graph and a column of designs to results."""
