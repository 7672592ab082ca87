from marinepop.answers.site import figures as site_figures
from marinepop.answers.site import tables as site_tables
from marinepop.answers.site.intervals import bootstrap_site
from marinepop.answers.site.summary import site_from_settings, summarise_site
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_json, write_csv, write_json
from marinepop.io.results.fit import read_fit
from marinepop.pipeline.job import job, logger
from marinepop.plots.style import save_figures

with job(snakemake):
    files, params, output = snakemake.input, snakemake.params, snakemake.output
    fit = read_fit(files.fit[0]) if files.fit else None
    calibration = read_json(files.calibration[0]) if files.calibration else {}
    site = site_from_settings(params.site, fit, VitalRates.from_config(params.rates), calibration)
    uncertainty = None
    if params.bootstrap:
        draws = calibration.get("attachment_rates")
        uncertainty = bootstrap_site(site, fit, **params.bootstrap, attachment_rates=draws)
    summary = summarise_site(site, fit, uncertainty, calibration)
    write_json(summary, output.summary)

    year = site_tables.year_table(site, params.copepodid_days)
    calendar = site_tables.treatment_calendar(year)
    warming = site_tables.warming_table(site, uncertainty["intervals"] if uncertainty else [])
    write_csv(year, output.year)
    write_csv(calendar, output.calendar)
    write_csv(warming, output.warming)
    drawings = {
        "fit": lambda: site_figures.fit_figure(year, fit.variables if fit else {}),
        "stage_structure": lambda: site_figures.stage_structure_figure(year),
        "treatment_windows": lambda: site_figures.treatment_figure(year, calendar),
        "warming": lambda: site_figures.warming_figure(warming, summary["fish"]),
    }
    save_figures(drawings, output.figures)

    told = [*(fit.warnings if fit else []), *calibration.get("warnings", [])]
    for warning in (one for one in summary["warnings"] if one not in told):
        logger.warning("%s: %s", snakemake.wildcards.site, warning)
