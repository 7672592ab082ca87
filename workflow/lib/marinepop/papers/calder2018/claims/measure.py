"""The pipeline's side of every claim of Calder et al. (2018)."""

import pandas as pd

from marinepop.papers.calder2018.claims import auxiliary, equations, theorems
from marinepop.papers.calder2018.claims import examples as measure_examples
from marinepop.papers.calder2018.models import Settings
from marinepop.papers.measurements import Measurements


def measure(settings: Settings, examples: Settings, table: pd.DataFrame) -> Measurements:
    """Every claim's measurement, from the figures' data and Table 3.1."""
    local = settings["table3_1"]["local_r0"]
    return {
        **theorems.theorem_claims(settings["random_models"], local),
        **auxiliary.auxiliary_claims(settings["random_models"]),
        **equations.equation_claims(),
        **equations.root_claims(settings["random_models"]),
        **equations.table_claims(table, local),
        **measure_examples.example_3_formula_claims(settings["example_3"], examples["example_3"]),
        **measure_examples.example_3_claims(settings["example_3"], examples["example_3"]),
        **measure_examples.goby_claims(settings["goby"], examples["goby"]),
    }
