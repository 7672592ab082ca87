import numpy as np

from marinepop.answers.site.summary import site_from_summary
from marinepop.answers.sweep.grid import grid_values, scenarios
from marinepop.answers.sweep.site import present_site, sweep_site
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_json
from marinepop.pipeline.job import job

with job(snakemake):
    rates = VitalRates.from_config(snakemake.params.rates)
    site = site_from_summary(read_json(snakemake.input.subject), rates)
    grid = grid_values(snakemake.params.sweep, present_site(site))
    np.save(snakemake.output.chunk, sweep_site(site, scenarios(grid, snakemake.wildcards.chunk)))
