from marinepop.io.results.files import read_csv, read_dataset
from marinepop.papers.harrington2022.claims.measure import measure
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    data = read_dataset(snakemake.input.experiments)
    rates, transients = read_csv(snakemake.input.reactivity), read_csv(snakemake.input.transients)
    measurements = measure(data, rates, transients, snakemake.params.settings)
    write_measurements(measurements, snakemake.output[0])
