from marinepop.answers.site.intervals import bootstrap_site
from marinepop.answers.site.summary import site_from_settings
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_json, write_json
from marinepop.io.results.fit import read_fit
from marinepop.pipeline.job import job

with job(snakemake):
    files, params = snakemake.input, snakemake.params
    fit = read_fit(files.fit[0]) if files.fit else None
    calibration = read_json(files.calibration[0]) if files.calibration else {}
    site = site_from_settings(params.site, fit, VitalRates.from_config(params.rates), calibration)
    draws = calibration.get("attachment_rates")
    intervals = bootstrap_site(site, fit, **params.bootstrap, attachment_rates=draws)
    write_json(intervals, snakemake.output.intervals)
