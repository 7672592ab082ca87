# Reading sites' records and networks' files. These jobs write to work/, never to results/.
# They have their own group, since a group that fails on a cluster loses all its outputs.

from marinepop.pipeline import ingest_plan

checked(ingest_plan.check_entries, SITES, NETWORKS)


rule fit_site:
    input:
        observations=lambda wildcards: ingest_plan.site_files(SITES[wildcards.site]),
    output:
        fit="work/sites/{site}/fit.nc",
    log:
        "logs/sites/{site}/fit_site.log",
    group:
        "ingest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=400, minutes=2, mem_per_input_mb=15),
    params:
        settings=lambda wildcards: ingest_plan.site_settings(SITES[wildcards.site]),
        data=lambda wildcards: data_fingerprint(ingest_plan.site_files(SITES[wildcards.site])),
        code=code_of("fit_site"),
    script:
        "../scripts/fit_site.py"


rule ingest_network:
    input:
        lambda wildcards: ingest_plan.network_files(NETWORKS[wildcards.network]),
    output:
        network="work/networks/{network}/network.nc",
    log:
        "logs/networks/{network}/ingest_network.log",
    group:
        "ingest"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=400, minutes=2, mem_per_input_mb=15),
    params:
        settings=lambda wildcards: ingest_plan.network_settings(NETWORKS[wildcards.network]),
        data=lambda wildcards: data_fingerprint(
            ingest_plan.given_files(NETWORKS[wildcards.network])
        ),
        code=code_of("ingest_network"),
    script:
        "../scripts/ingest_network.py"
