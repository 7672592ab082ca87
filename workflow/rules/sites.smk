# The seasonal model at one site. A paper's sites are solved by that paper's rules.

from marinepop.pipeline.rules import sites as site_helpers
from marinepop.pipeline.rules.calibration import calibration_file

VITAL_RATES = config["hurford2019"]["vital_rates"]


rule bootstrap_site:
    input:
        fit=lambda wildcards: site_helpers.fit_file(wildcards.site, SITES[wildcards.site]),
        calibration=lambda wildcards: calibration_file(wildcards.site, SITES[wildcards.site]),
    output:
        intervals="work/sites/{site}/intervals.json",
    log:
        "logs/sites/{site}/bootstrap.log",
    group:
        "sites"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=500, minutes=5, mem_per_input_mb=10),
    params:
        site=lambda wildcards: site_helpers.model_settings(SITES[wildcards.site]),
        bootstrap=lambda wildcards: SITES[wildcards.site]["bootstrap"],
        rates=VITAL_RATES,
    script:
        "../scripts/sites/bootstrap_site.py"


rule solve_site:
    input:
        fit=lambda wildcards: site_helpers.fit_file(wildcards.site, SITES[wildcards.site]),
        calibration=rules.bootstrap_site.input.calibration,
        intervals=lambda wildcards: site_helpers.intervals_file(
            wildcards.site, SITES[wildcards.site]
        ),
    output:
        summary="results/sites/{site}/summary.json",
    log:
        "logs/sites/{site}/solve.log",
    group:
        "sites"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2, mem_per_input_mb=3),
    params:
        site=lambda wildcards: site_helpers.model_settings(SITES[wildcards.site]),
        rates=VITAL_RATES,
    script:
        "../scripts/sites/solve_site.py"


rule answer_site:
    input:
        summary=rules.solve_site.output.summary,
        fit=rules.solve_site.input.fit,
        intervals=rules.solve_site.input.intervals,
    output:
        year="results/sites/{site}/year.csv",
        calendar="results/sites/{site}/treatment_calendar.csv",
        warming="results/sites/{site}/warming.csv",
        figures=[
            file
            for name in ("fit", "stage_structure", "treatment_windows", "warming")
            for file in figure_files(
                f"results/sites/{{site}}/figures/{name}",
                f"site/{name}",
                "Sites",
                subcategory="{site}",
                labels={"figure": name},
            )
        ],
    log:
        "logs/sites/{site}/answer.log",
    group:
        "sites"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=3, mem_per_input_mb=10),
    params:
        rates=VITAL_RATES,
        copepodid_days=config["hurford2019"]["copepodid_days"],
    script:
        "../scripts/sites/answer_site.py"


TARGETS += expand(rules.solve_site.output, site=SITES)
TARGETS += expand(rules.answer_site.output, site=config["sites"])
