import numpy as np

from marinepop.answers.sweep.figure import sweep_figure
from marinepop.answers.sweep.results import gather_network, gather_site, summarise_sweep
from marinepop.io.results.files import read_json, write_dataset, write_json
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    settings, subject = snakemake.params.sweep, snakemake.input.subject
    chunks = map(np.load, snakemake.input.chunks)
    if "site" in settings:
        sweep = gather_site(chunks, settings, read_json(subject))
    else:
        sweep = gather_network(chunks, settings, read_network(subject))
    write_dataset(sweep, snakemake.output.sweep)
    write_json(summarise_sweep(sweep), snakemake.output.summary)
    save_figures({"r0": lambda: sweep_figure(sweep)}, snakemake.output.figures)
