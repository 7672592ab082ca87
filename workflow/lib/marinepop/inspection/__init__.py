"""`marinepop inspect`: how a file would be read, without running the workflow."""
