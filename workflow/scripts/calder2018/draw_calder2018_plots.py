from marinepop.io.results.files import read_json
from marinepop.papers.calder2018.figures import figures
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    save_figures(figures(read_json(snakemake.input.examples)), snakemake.output)
