from marinepop.answers.seasonal.figures import contribution_figure, treatment_figure
from marinepop.io.results.files import read_dataset
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    year = read_dataset(snakemake.input.year)
    drawings = {
        "contribution": lambda: contribution_figure(year),
        "treatment_plan": lambda: treatment_figure(year),
    }
    save_figures(drawings, snakemake.output)
