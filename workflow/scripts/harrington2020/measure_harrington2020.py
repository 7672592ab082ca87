from marinepop.io.results.files import read_csv, read_dataset
from marinepop.papers.harrington2020.claims.measure import measure
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    data = read_dataset(snakemake.input.experiments)
    growth = read_csv(snakemake.input.growth_rates)
    write_measurements(measure(data, growth, snakemake.params.settings), snakemake.output[0])
