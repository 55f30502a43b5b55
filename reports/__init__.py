"""The report templates and style sheets, as package data."""
