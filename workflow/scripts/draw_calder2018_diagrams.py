from marinepop.papers.calder2018.diagrams import DIAGRAMS
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake.log[0]):
    save_figures(DIAGRAMS, snakemake.output)
