"""What the workflow needs around the science. Imported at start-up, so kept free of numpy."""
