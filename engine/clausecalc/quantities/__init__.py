"""Units, reading what people type, and printing numbers."""
