from marinepop.io.results.files import write_csv, write_dataset
from marinepop.papers.harrington2022.experiments import (
    reactivity_table,
    run_experiments,
    transient_table,
)
from marinepop.pipeline.job import job

with job(snakemake):
    write_dataset(run_experiments(snakemake.params.settings), snakemake.output.experiments)
    write_csv(reactivity_table(snakemake.params.settings), snakemake.output.reactivity)
    write_csv(transient_table(snakemake.params.settings), snakemake.output.transients)
