"""The files that the pipeline writes, and reads back."""
