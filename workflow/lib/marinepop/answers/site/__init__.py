"""What the pipeline reports for a site."""
