from marinepop.answers.calibration.site import calibrate_site
from marinepop.answers.site.summary import site_from_settings
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import write_json
from marinepop.io.results.fit import read_fit
from marinepop.pipeline.job import job

with job(snakemake):
    settings = snakemake.params.settings
    fit = read_fit(snakemake.input.fit[0]) if snakemake.input.fit else None
    site = site_from_settings(settings, fit, VitalRates.from_config(snakemake.params.rates))
    for_answers, found = calibrate_site(site, settings, snakemake.wildcards.site)
    write_json(for_answers, snakemake.output.calibration)
    found.write_tables(dict(snakemake.output.items()))
