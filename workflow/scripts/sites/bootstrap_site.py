from marinepop.answers.site.intervals import bootstrap_site
from marinepop.answers.site.summary import site_from_settings
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import write_json
from marinepop.io.results.fit import read_fit
from marinepop.pipeline.job import job

with job(snakemake):
    fit = read_fit(snakemake.input.fit)
    rates = VitalRates.from_config(snakemake.params.rates)
    site = site_from_settings(snakemake.params.site, fit, rates)
    write_json(bootstrap_site(site, fit, **snakemake.params.bootstrap), snakemake.output.intervals)
