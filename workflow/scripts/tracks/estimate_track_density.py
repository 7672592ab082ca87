from marinepop.answers.tracks.estimate import estimate_track_density
from marinepop.pipeline.job import job

with job(snakemake):
    estimate_track_density(snakemake.params.settings, snakemake.output.daily)
