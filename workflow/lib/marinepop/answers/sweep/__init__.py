"""What the pipeline reports for a sweep."""
