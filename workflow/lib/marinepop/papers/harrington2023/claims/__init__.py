"""The measurements of the claims of Harrington et al. (2023), by topic."""
