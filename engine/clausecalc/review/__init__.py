"""Plan review: auditing claimed figures, weighing amendments, and comparing two submittals."""
