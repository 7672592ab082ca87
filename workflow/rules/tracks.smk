# Particle tracks become daily matrices, which are then ingested like any others.

from marinepop.pipeline import tracks_plan

NETWORKS.update(checked(tracks_plan.with_daily_matrices, NETWORKS))


rule estimate_track_density:
    input:
        lambda wildcards: tracks_plan.track_files(NETWORKS[wildcards.network]),
    output:
        daily=tracks_plan.DAILY_MATRICES,
    log:
        "logs/networks/{network}/estimate_track_density.log",
    group:
        "ingest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=700, minutes=10, mem_per_input_mb=0.5),
    params:
        settings=lambda wildcards: tracks_plan.track_settings(NETWORKS[wildcards.network]),
        data=lambda wildcards: data_fingerprint(
            tracks_plan.track_files(NETWORKS[wildcards.network])
        ),
        code=code_of("estimate_track_density"),
    script:
        "../scripts/estimate_track_density.py"
