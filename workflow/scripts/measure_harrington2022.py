from marinepop.io.results import read_csv, read_dataset
from marinepop.papers.harrington2022.claims import measure
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake.log[0]):
    data = read_dataset(snakemake.input.experiments)
    rates, transients = read_csv(snakemake.input.reactivity), read_csv(snakemake.input.transients)
    measurements = measure(data, rates, transients, snakemake.params.settings)
    write_measurements(measurements, snakemake.output[0])
