import numpy as np

from marinepop.answers.sweep_figure import sweep_figure
from marinepop.answers.sweep_results import gather_network, gather_site, summarise_sweep
from marinepop.io.network_file import read_network
from marinepop.io.results import read_json, write_dataset, write_json
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake.log[0]):
    settings, subject = snakemake.params.sweep, snakemake.input.subject
    chunks = map(np.load, snakemake.input.chunks)
    if "site" in settings:
        sweep = gather_site(chunks, settings, read_json(subject))
    else:
        sweep = gather_network(chunks, settings, read_network(subject))
    write_dataset(sweep, snakemake.output.sweep)
    write_json(summarise_sweep(sweep), snakemake.output.summary)
    save_figures({"r0": lambda: sweep_figure(sweep)}, snakemake.output.figures)
