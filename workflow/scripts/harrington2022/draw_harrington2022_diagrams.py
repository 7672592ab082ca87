from marinepop.papers.harrington2022.diagrams import DIAGRAMS
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    save_figures(DIAGRAMS, snakemake.output)
