from marinepop.answers.seasonal_network import answer_seasonal_network
from marinepop.io.network_file import read_network
from marinepop.pipeline.job import job

with job(snakemake.log[0]):
    network = read_network(snakemake.input.network)
    answers = answer_seasonal_network(network, **snakemake.params.settings)
    answers.write(dict(snakemake.output.items()))
