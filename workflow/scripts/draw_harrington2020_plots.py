from marinepop.io.results import read_dataset
from marinepop.papers.harrington2020.figures import drawings
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake.log[0]):
    save_figures(drawings(read_dataset(snakemake.input.experiments)), snakemake.output)
