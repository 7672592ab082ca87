"""A network's links and its patches."""
