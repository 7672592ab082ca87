from marinepop.answers.calibration.network import calibrate_network
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.network import read_network, write_network
from marinepop.pipeline.job import job

with job(snakemake):
    network = read_network(snakemake.input.network)
    rates = VitalRates.from_config(snakemake.params.rates)
    calibrated, found = calibrate_network(network, snakemake.params.settings, rates)
    write_network(calibrated, snakemake.output.network)
    found.write_tables(dict(snakemake.output.items()))
