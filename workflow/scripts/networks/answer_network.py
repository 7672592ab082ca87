from marinepop.answers.network.answer import answer_network
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job

with job(snakemake):
    network = read_network(snakemake.input.network)
    answers = answer_network(
        network, closures=snakemake.params.closures, **snakemake.params.biology
    )
    answers.write(dict(snakemake.output.items()))
