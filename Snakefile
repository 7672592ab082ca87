from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/common.smk"
include: "workflow/rules/sites.smk"
include: "workflow/rules/networks.smk"


for paper in config["papers"]:

    include: f"workflow/rules/{paper}.smk"


rule all:
    default_target: True
    input:
        TARGETS,
