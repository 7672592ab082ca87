"""From a site's records or coefficients to its answers."""
