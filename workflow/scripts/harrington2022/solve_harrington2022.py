from marinepop.io.results.files import write_csv, write_dataset
from marinepop.papers.harrington2022.claims.measure import measure
from marinepop.papers.harrington2022.experiments import (
    reactivity_table,
    run_experiments,
    transient_table,
)
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    settings = snakemake.params.settings
    data = run_experiments(settings)
    rates, transients = reactivity_table(settings), transient_table(settings)
    write_dataset(data, snakemake.output.experiments)
    write_csv(rates, snakemake.output.reactivity)
    write_csv(transients, snakemake.output.transients)
    write_measurements(measure(data, rates, transients, settings), snakemake.output.measurements)
