from marinepop.answers.network.answer import answer_network
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job

with job(snakemake):
    network = read_network(snakemake.input.network)
    params = snakemake.params
    answers = answer_network(
        network, closures=params.closures, seasonal=params.seasonal, **params.biology
    )
    answers.write(dict(snakemake.output.items()))
