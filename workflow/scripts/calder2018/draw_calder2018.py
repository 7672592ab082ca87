from marinepop.io.results.files import read_json
from marinepop.papers.calder2018.diagrams.drawings import DIAGRAMS
from marinepop.papers.calder2018.figures import drawings
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    save_figures(drawings(read_json(snakemake.input.examples)) | DIAGRAMS, snakemake.output)
