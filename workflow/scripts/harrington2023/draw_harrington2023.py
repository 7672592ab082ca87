import pandas as pd

from marinepop.io.results.files import read_dataset
from marinepop.io.shoreline import read_shoreline
from marinepop.papers.harrington2023.figures import fig2, fig3, fig4, fig5
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    broughton = read_dataset(snakemake.input.broughton)
    land, licensed = read_shoreline(snakemake.input.shoreline), pd.read_csv(snakemake.input.farms)
    drawings = {
        "fig2": lambda: fig2(broughton, land, licensed),
        "fig3": lambda: fig3(broughton),
        "fig4": lambda: fig4(broughton),
        "fig5": lambda: fig5(broughton),
    }
    save_figures(drawings, snakemake.output)
