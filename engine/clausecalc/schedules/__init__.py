"""Schedules: a spreadsheet with a row for each structure."""
