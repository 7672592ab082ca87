from marinepop.answers.site.summary import site_from_settings, summarise_site
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_json, write_json
from marinepop.pipeline.job import job, logger

with job(snakemake):
    fit = None
    if snakemake.input.fit:
        # Importing xarray takes longer than the whole of this job does without it.
        from marinepop.io.results.fit import read_fit

        fit = read_fit(snakemake.input.fit[0])
    uncertainty = read_json(snakemake.input.intervals[0]) if snakemake.input.intervals else None
    rates = VitalRates.from_config(snakemake.params.rates)
    calibration = read_json(snakemake.input.calibration[0]) if snakemake.input.calibration else {}
    site = site_from_settings(snakemake.params.site, fit, rates, calibration)
    summary = summarise_site(site, fit, uncertainty, calibration)
    write_json(summary, snakemake.output.summary)

    told = [*(fit.warnings if fit else []), *calibration.get("warnings", [])]
    for warning in (one for one in summary["warnings"] if one not in told):
        logger.warning("%s: %s", snakemake.wildcards.site, warning)
