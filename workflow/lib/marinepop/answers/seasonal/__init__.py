"""What the pipeline reports for a network with seasons."""
