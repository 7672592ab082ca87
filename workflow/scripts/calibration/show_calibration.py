import shutil

from marinepop.answers.calibration.figures import agreement_figure, evidence_figure
from marinepop.io.results.files import read_csv
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    tables = {name: read_csv(path, text=("farm",)) for name, path in snakemake.input.items()}
    for name, path in snakemake.input.items():
        shutil.copyfile(path, snakemake.output[name])
    drawings = {
        "agreement": lambda: agreement_figure(tables["pairs"], tables["residuals"]),
        "evidence": lambda: evidence_figure(tables["coefficients"], tables["comparison"]),
    }
    save_figures(drawings, snakemake.output.figures)
