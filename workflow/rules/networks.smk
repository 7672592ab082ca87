"""From a network's connectivity to its answers."""
