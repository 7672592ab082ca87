import pandas as pd

from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.daily_matrices import write_daily_matrices
from marinepop.io.shoreline import read_shoreline
from marinepop.papers.harrington2023.stand_in import daily_matrices
from marinepop.pipeline.job import job

with job(snakemake):
    farms, walk = pd.read_csv(snakemake.input.farms), snakemake.params.walk
    matrices = daily_matrices(
        farms,
        read_shoreline(snakemake.input.shoreline),
        VitalRates.from_config(snakemake.params.vital_rates),
        snakemake.params.particles,
        walk,
    )
    write_daily_matrices(
        matrices, range(walk["releases"]), farms["farm"].tolist(), snakemake.output.daily
    )
