from marinepop.papers.harrington2020.diagrams import diagrams
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    save_figures(diagrams(snakemake.params.patches, snakemake.params.advection), snakemake.output)
