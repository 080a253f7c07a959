"""Calculation reports."""
