from marinepop.answers.site import figures as site_figures
from marinepop.answers.site import tables as site_tables
from marinepop.answers.site.summary import site_from_summary
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import read_json, write_csv
from marinepop.io.results.fit import read_fit
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    files, params = snakemake.input, snakemake.params
    summary = read_json(files.summary)
    site = site_from_summary(summary, VitalRates.from_config(params.rates))
    records = read_fit(files.fit[0]).variables if files.fit else {}
    intervals = read_json(files.intervals[0])["intervals"] if files.intervals else []

    year = site_tables.year_table(site, params.copepodid_days)
    calendar = site_tables.treatment_calendar(year)
    warming = site_tables.warming_table(site, intervals)
    write_csv(year, snakemake.output.year)
    write_csv(calendar, snakemake.output.calendar)
    write_csv(warming, snakemake.output.warming)
    drawings = {
        "fit": lambda: site_figures.fit_figure(year, records),
        "stage_structure": lambda: site_figures.stage_structure_figure(year),
        "treatment_windows": lambda: site_figures.treatment_figure(year, calendar),
        "warming": lambda: site_figures.warming_figure(warming, summary["fish"]),
    }
    save_figures(drawings, snakemake.output.figures)
