from pathlib import Path

from marinepop.answers.stations.answer import answer_stations
from marinepop.answers.stations.figures import is_mapped, map_figure, ranking_figure
from marinepop.biology.hurford2019 import VitalRates
from marinepop.io.results.files import write_csv, write_json
from marinepop.io.shoreline import read_world
from marinepop.pipeline.job import job
from marinepop.plots.style import save_figures

with job(snakemake):
    files, params, output = snakemake.input, snakemake.params, snakemake.output
    rates = VitalRates.from_config(params.rates)
    table, summary = answer_stations(files.observations, params.site, rates)
    write_csv(table, output.stations)
    write_json(summary, output.summary)
    drawings = {
        "ranking": lambda: ranking_figure(table, summary["fish"]),
        "map": lambda: map_figure(table, read_world(files.world)),
    }
    maps = [f"{output.figures}/map{Path(file).suffix}" for file in output.ranking]
    save_figures(drawings, [*output.ranking, *(maps if is_mapped(table) else [])])
