from marinepop.answers.network.answer import answer_network
from marinepop.io.results.network import read_network
from marinepop.pipeline.job import job

with job(snakemake):
    network, params = read_network(snakemake.input.network), snakemake.params
    network.warnings.extend(params.warnings)
    answers = answer_network(
        network, closures=params.closures, seasonal=params.seasonal, **params.biology
    )
    answers.write(dict(snakemake.output.items()))
