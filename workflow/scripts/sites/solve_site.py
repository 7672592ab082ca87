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
    summary = summarise_site(
        site_from_settings(snakemake.params.site, fit, rates), fit, uncertainty
    )
    write_json(summary, snakemake.output.summary)

    tell = logger.info if snakemake.params.quiet else logger.warning
    for warning in summary["warnings"][len(fit.warnings) if fit else 0 :]:
        tell("%s: %s", snakemake.wildcards.site, warning)
