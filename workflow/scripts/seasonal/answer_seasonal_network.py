from marinepop.answers.seasonal.answer import answer_seasonal_network
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job

with job(snakemake):
    network = read_network(snakemake.input.network)
    answers = answer_seasonal_network(network, **snakemake.params.settings)
    answers.write(dict(snakemake.output.items()))
