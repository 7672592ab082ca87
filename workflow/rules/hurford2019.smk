# Hurford, Wang & Zhao (2019). One job fits and solves all its sites, with the functions that answer
# a user's: a job for each site would spend a hundred times longer starting than solving.

from marinepop.pipeline.rules import hurford2019 as hurford2019_helpers

HURFORD = {
    "records": str(RESOURCES / "hurford2019/site_monthly_means.csv"),
    "counts": str(RESOURCES / "hurford2019/bcb_lice_counts.csv"),
    "points": str(RESOURCES / "hurford2019/laboratory_points.csv"),
    "positions": str(RESOURCES / "hurford2019/site_positions.csv"),
    "salinity": str(RESOURCES / "hurford2019/bcb_salinity_scatter.csv"),
    "norway": str(RESOURCES / "hurford2019/norway_untreated_growth.csv"),
    "land": str(RESOURCES / "hurford2019/world_outline.geojson"),
}
HURFORD_SITES = hurford2019_helpers.site_entries(config["hurford2019"])
SITES.update({f"hurford2019-{name}": entry for name, entry in HURFORD_SITES.items()})


rule solve_hurford2019:
    input:
        records=HURFORD["records"],
        norway=HURFORD["norway"],
        counts=HURFORD["counts"],
        positions=HURFORD["positions"],
        points=HURFORD["points"],
        salinity=HURFORD["salinity"],
    output:
        summaries=expand("results/sites/hurford2019-{site}/summary.json", site=HURFORD_SITES),
        environment="results/data/hurford2019/environment.nc",
        thresholds="results/data/hurford2019/thresholds.nc",
        thresholds_as_published="results/data/hurford2019/thresholds_as_published.nc",
        dynamics="results/data/hurford2019/dynamics.nc",
        windows="results/data/hurford2019/windows.nc",
        life_history="results/data/hurford2019/life_history.nc",
        attachment="results/data/hurford2019/attachment.nc",
        near_threshold="results/data/hurford2019/near_threshold.nc",
        table1="results/tables/hurford2019/table1.csv",
        refits="results/tables/hurford2019/tableS3.csv",
        by_site="results/tables/hurford2019/thresholds.csv",
        field_regions="results/tables/hurford2019/field_check.csv",
        field_months="results/tables/hurford2019/field_check_by_month.csv",
        measurements="results/data/hurford2019/measurements.json",
    log:
        "logs/hurford2019/solve.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    params:
        sites=HURFORD_SITES,
        settings=config["hurford2019"],
    script:
        "../scripts/hurford2019/solve_hurford2019.py"


rule draw_hurford2019:
    input:
        environment=rules.solve_hurford2019.output.environment,
        thresholds=rules.solve_hurford2019.output.thresholds,
        thresholds_as_published=rules.solve_hurford2019.output.thresholds_as_published,
        dynamics=rules.solve_hurford2019.output.dynamics,
        windows=rules.solve_hurford2019.output.windows,
        life_history=rules.solve_hurford2019.output.life_history,
        attachment=rules.solve_hurford2019.output.attachment,
        near_threshold=rules.solve_hurford2019.output.near_threshold,
        regions=rules.solve_hurford2019.output.field_regions,
        months=rules.solve_hurford2019.output.field_months,
        points=HURFORD["points"],
        land=HURFORD["land"],
    output:
        paper_figures("hurford2019", "fig1", "fig2", "fig3", "fig4", "figS1", "figS2"),
        paper_figures("hurford2019", "fig2_as_published", "field_check"),
    log:
        "logs/hurford2019/draw.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=3),
    script:
        "../scripts/hurford2019/draw_hurford2019.py"


TARGETS += [*rules.solve_hurford2019.output, *rules.draw_hurford2019.output]
