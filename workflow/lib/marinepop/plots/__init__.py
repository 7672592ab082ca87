"""One figure style, and the heat map, map and digraph that many figures share."""
