from marinepop.io.results.files import write_csv, write_json
from marinepop.papers.calder2018.claims.measure import measure
from marinepop.papers.calder2018.experiments import run_examples
from marinepop.papers.calder2018.tables import special_cases
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    settings = snakemake.params.settings
    examples, table = run_examples(settings), special_cases(settings["table3_1"]["local_r0"])
    write_json(examples, snakemake.output.examples)
    write_csv(table, snakemake.output.table)
    write_measurements(measure(settings, examples, table), snakemake.output.measurements)
