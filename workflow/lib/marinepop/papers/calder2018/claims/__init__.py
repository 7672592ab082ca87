"""The measurements of the claims of Calder et al. (2018), by topic."""
