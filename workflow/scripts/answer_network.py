from marinepop.answers.network import answer_network
from marinepop.io.network_file import read_network
from marinepop.pipeline.job import job

with job(snakemake.log[0]):
    network = read_network(snakemake.input.network)
    answers = answer_network(
        network, closures=snakemake.params.closures, **snakemake.params.biology
    )
    answers.write(dict(snakemake.output.items()))
