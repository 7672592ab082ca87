"""Hurford, Wang & Zhao (2019): regional climate and the dynamics of salmon lice."""
