from marinepop.answers.network.figures import NetworkFigures
from marinepop.io.shoreline import read_shoreline, read_world
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    files = dict(snakemake.input.items())
    shoreline = [ring for path in files["shoreline"] for ring in read_shoreline(path)]
    figures = NetworkFigures.read(files, shoreline, read_world(files["world"]))
    save_figures(figures.drawings, snakemake.output)
