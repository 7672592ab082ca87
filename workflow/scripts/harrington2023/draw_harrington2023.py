import pandas as pd

from marinepop.io.results.files import read_dataset
from marinepop.io.shoreline import read_shoreline
from marinepop.papers.harrington2023.figures import drawings
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    broughton = read_dataset(snakemake.input.broughton)
    land, licensed = read_shoreline(snakemake.input.shoreline), pd.read_csv(snakemake.input.farms)
    save_figures(drawings(broughton, land, licensed), snakemake.output)
