from marinepop.answers.network_inputs import ingest_network
from marinepop.io.network_file import write_network
from marinepop.pipeline.job import job

with job(snakemake.log[0]):
    write_network(ingest_network(snakemake.params.settings), snakemake.output.network)
