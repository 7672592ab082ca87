from snakemake.utils import min_version

min_version("9.27")


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"


for paper in PAPERS:

    include: f"workflow/rules/{paper}.smk"


include: "workflow/rules/tracks.smk"
include: "workflow/rules/ingest.smk"
include: "workflow/rules/calibration.smk"
include: "workflow/rules/sites.smk"
include: "workflow/rules/networks.smk"
include: "workflow/rules/seasonal.smk"
include: "workflow/rules/sweeps.smk"
include: "workflow/rules/audit.smk"


rule all:
    default_target: True
    input:
        current(TARGETS),
    message:
        "Everything is made"


for paper in PAPERS:

    rule:
        name:
            paper
        input:
            [file for file in TARGETS if part_of(file) == f"papers/{paper}"],
        message:
            f"The figures, tables and data of {paper} are made"
