import numpy as np

from marinepop.answers.sweep.grid import grid_values, scenarios
from marinepop.answers.sweep.network import check_axes, present_network, sweep_network
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job

with job(snakemake):
    params, wildcards = snakemake.params, snakemake.wildcards
    network = read_network(snakemake.input.subject)
    check_axes(network, params.sweep, wildcards.sweep)
    chunk = scenarios(grid_values(params.sweep, present_network(network)), wildcards.chunk)
    np.save(snakemake.output.chunk, sweep_network(network, chunk, **params.biology))
