from marinepop.io.results.files import write_csv, write_dataset
from marinepop.papers.harrington2020.claims.measure import measure
from marinepop.papers.harrington2020.experiments import run_experiments
from marinepop.papers.harrington2020.growth_check import growth_rates
from marinepop.papers.harrington2020.tables import critical_spacings, treatments
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    settings = snakemake.params.settings
    data, growth = run_experiments(settings), growth_rates(settings)
    write_dataset(data, snakemake.output.experiments)
    write_csv(critical_spacings(data), snakemake.output.critical_spacings)
    write_csv(treatments(data), snakemake.output.treatments)
    write_csv(growth, snakemake.output.growth_rates)
    write_measurements(measure(data, growth, settings), snakemake.output.measurements)
