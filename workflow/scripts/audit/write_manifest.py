from pathlib import Path

from marinepop.audit.manifest import write_codecheck, write_manifest
from marinepop.pipeline.job import job

with job(snakemake):
    write_codecheck(Path(snakemake.output.codecheck), snakemake.input.findings)
    write_manifest(
        Path(snakemake.output.manifest),
        outputs=[*snakemake.input, snakemake.output.codecheck],
        resources=snakemake.params.resources,
        user_files=snakemake.params.user_files,
        settings=snakemake.params.settings,
        project=Path(snakemake.params.project),
    )
