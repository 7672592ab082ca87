import pandas as pd

from marinepop.io.results.files import read_csv, read_dataset
from marinepop.io.shoreline import read_shoreline
from marinepop.papers.hurford2019.figures import main as figures
from marinepop.papers.hurford2019.figures import supplement as supplement_figures
from marinepop.papers.hurford2019.figures.field_check import field_check
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    files = snakemake.input
    drawings = {
        "fig1": lambda: figures.fig1(read_dataset(files.environment), read_shoreline(files.land)),
        "fig2": lambda: figures.fig2(read_dataset(files.thresholds)),
        "fig2_as_published": lambda: figures.fig2(read_dataset(files.thresholds_as_published)),
        "fig3": lambda: figures.fig3(read_dataset(files.dynamics)),
        "fig4": lambda: figures.fig4(read_dataset(files.windows)),
        "figS1": lambda: supplement_figures.fig_s1(
            read_dataset(files.life_history),
            pd.read_csv(files.points),
            read_dataset(files.attachment),
        ),
        "figS2": lambda: supplement_figures.fig_s2(read_dataset(files.near_threshold)),
        "field_check": lambda: field_check(read_csv(files.months), read_csv(files.regions)),
    }
    save_figures(drawings, snakemake.output)
