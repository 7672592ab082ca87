from marinepop.answers.network.inputs import ingest_network
from marinepop.io.results.network import write_network
from marinepop.pipeline.job import job

with job(snakemake):
    write_network(ingest_network(snakemake.params.settings), snakemake.output.network)
