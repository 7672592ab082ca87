from pathlib import Path

from marinepop.audit.report.page import write_report
from marinepop.pipeline.job import job
from marinepop.pipeline.project import PROJECT

with job(snakemake):
    write_report(
        Path(snakemake.output.page),
        findings=snakemake.input.findings,
        project=PROJECT,
        papers=snakemake.params.papers,
        sites=snakemake.params.sites,
        networks=snakemake.params.networks,
        origins=snakemake.params.origins,
        departures=snakemake.params.departures,
        user_files=snakemake.params.user_files,
        failed=snakemake.params.failed,
    )
