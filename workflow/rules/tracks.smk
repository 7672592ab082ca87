# Particle tracks become daily matrices, which are then ingested like any others.

from marinepop.pipeline.rules import tracks as tracks_helpers

NETWORKS.update(checked(tracks_helpers.with_daily_matrices, NETWORKS))


rule estimate_track_density:
    input:
        lambda wildcards: tracks_helpers.track_files(NETWORKS[wildcards.network]),
    output:
        daily=tracks_helpers.DAILY_MATRICES,
    log:
        "logs/networks/{network}/estimate_track_density.log",
    group:
        "ingest"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=700, minutes=10, mem_per_input_mb=0.5),
    params:
        settings=lambda wildcards: tracks_helpers.track_settings(NETWORKS[wildcards.network]),
    script:
        "../scripts/tracks/estimate_track_density.py"
