from marinepop.io.results.files import write_csv, write_dataset
from marinepop.papers.harrington2020.experiments import run_experiments
from marinepop.papers.harrington2020.growth_check import growth_rates
from marinepop.papers.harrington2020.tables import critical_spacings, treatments
from marinepop.pipeline.job import job

with job(snakemake):
    data = run_experiments(snakemake.params.settings)
    write_dataset(data, snakemake.output.experiments)
    write_csv(critical_spacings(data), snakemake.output.critical_spacings)
    write_csv(treatments(data), snakemake.output.treatments)
    write_csv(growth_rates(snakemake.params.settings), snakemake.output.growth_rates)
