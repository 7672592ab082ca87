# Harrington, Cantrell and Lewis (2023). The Broughton goes through the rules of any network.

from marinepop.pipeline.harrington2023_plan import broughton_network

BROUGHTON = "harrington2023-broughton"
BROUGHTON_FARMS = RESOURCES / "harrington2023/farms.csv"
BROUGHTON_SHORELINE = RESOURCES / "harrington2023/shoreline.geojson"
BROUGHTON_WALK = "work/harrington2023/daily_matrices.nc"

NETWORKS[BROUGHTON] = broughton_network(
    config["harrington2023"], RESOURCES / "harrington2023", BROUGHTON_WALK
)


rule walk_broughton_larvae:
    input:
        farms=BROUGHTON_FARMS,
        shoreline=BROUGHTON_SHORELINE,
    output:
        daily=BROUGHTON_WALK,
    log:
        "logs/harrington2023/walk_larvae.log",
    group:
        "networks"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=500, minutes=5),
    params:
        code=code_of("walk_broughton_larvae"),
        data=data_fingerprint([BROUGHTON_FARMS, BROUGHTON_SHORELINE]),
        vital_rates=config["hurford2019"]["vital_rates"],
        particles=NETWORKS[BROUGHTON]["particles_per_release"],
        walk={k: v for k, v in config["harrington2023"]["stand_in"].items() if k != "closed_by"},
    script:
        "../scripts/walk_broughton_larvae.py"


