from marinepop.io.results.files import read_dataset
from marinepop.papers.harrington2020.figures import drawings
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    save_figures(drawings(read_dataset(snakemake.input.experiments)), snakemake.output)
