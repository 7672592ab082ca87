"""The diagrams of Calder et al. (2018)."""
