from marinepop.audit.claims_table import write_claims
from marinepop.pipeline.job import job

with job(snakemake):
    write_claims(snakemake.input.claims, snakemake.input.measurements, snakemake.output[0])
