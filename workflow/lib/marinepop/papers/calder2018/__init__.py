"""Calder, Zhao and Zou (2018): dispersion that amplifies the net reproductive number."""
