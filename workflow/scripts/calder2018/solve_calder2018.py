from marinepop.io.results.files import write_csv, write_json
from marinepop.papers.calder2018.experiments import run_examples
from marinepop.papers.calder2018.tables import special_cases
from marinepop.pipeline.job import job

with job(snakemake):
    settings = snakemake.params.settings
    write_json(run_examples(settings), snakemake.output.examples)
    write_csv(special_cases(settings["table3_1"]["local_r0"]), snakemake.output.table)
