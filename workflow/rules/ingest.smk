"""The rules for ingest."""
