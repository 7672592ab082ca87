from marinepop.audit.claims_table import write_claims
from marinepop.pipeline.job import job

with job(snakemake):
    files = snakemake.input
    write_claims(snakemake.params.papers, files.claims, files.measurements, snakemake.output[0])
