from marinepop.io.results.files import read_csv, read_json
from marinepop.papers.calder2018.claims.measure import measure
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    examples, table = read_json(snakemake.input.examples), read_csv(snakemake.input.table)
    write_measurements(measure(snakemake.params.settings, examples, table), snakemake.output[0])
