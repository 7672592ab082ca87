"""The seasonal model driven by counted lice, and the regression that fits it to them."""
