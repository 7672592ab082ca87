# Hurford, Wang & Zhao (2019). Its sites go through the same fit and solver rules as a user's.

from marinepop.pipeline.rules import hurford2019 as hurford2019_helpers

HURFORD = {
    "records": str(RESOURCES / "hurford2019/site_monthly_means.csv"),
    "counts": str(RESOURCES / "hurford2019/bcb_lice_counts.csv"),
    "points": str(RESOURCES / "hurford2019/laboratory_points.csv"),
    "positions": str(RESOURCES / "hurford2019/site_positions.csv"),
    "land": str(RESOURCES / "hurford2019/world_outline.geojson"),
}
HURFORD_SITES = hurford2019_helpers.site_entries(config["hurford2019"], HURFORD["records"])
SITES.update(HURFORD_SITES)


rule solve_hurford2019:
    input:
        summaries=expand("results/sites/{site}/summary.json", site=HURFORD_SITES),
        fits=expand("work/sites/hurford2019-{site}/fit.nc", site=hurford2019_helpers.RECORDED),
        counts=HURFORD["counts"],
        positions=HURFORD["positions"],
    output:
        environment="results/data/hurford2019/environment.nc",
        thresholds="results/data/hurford2019/thresholds.nc",
        dynamics="results/data/hurford2019/dynamics.nc",
        windows="results/data/hurford2019/windows.nc",
        life_history="results/data/hurford2019/life_history.nc",
        attachment="results/data/hurford2019/attachment.nc",
        near_threshold="results/data/hurford2019/near_threshold.nc",
        table1="results/tables/hurford2019/table1.csv",
        refits="results/tables/hurford2019/tableS3.csv",
        by_site="results/tables/hurford2019/thresholds.csv",
    log:
        "logs/hurford2019/solve.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    params:
        settings=config["hurford2019"],
        code=code_of("hurford2019/solve_hurford2019"),
        data=data_fingerprint([HURFORD["counts"], HURFORD["positions"]]),
    script:
        "../scripts/hurford2019/solve_hurford2019.py"


rule draw_hurford2019:
    input:
        environment=rules.solve_hurford2019.output.environment,
        thresholds=rules.solve_hurford2019.output.thresholds,
        dynamics=rules.solve_hurford2019.output.dynamics,
        windows=rules.solve_hurford2019.output.windows,
        life_history=rules.solve_hurford2019.output.life_history,
        attachment=rules.solve_hurford2019.output.attachment,
        near_threshold=rules.solve_hurford2019.output.near_threshold,
        points=HURFORD["points"],
        land=HURFORD["land"],
    output:
        paper_figures("hurford2019", "fig1", "fig2", "fig3", "fig4", "figS1", "figS2"),
    log:
        "logs/hurford2019/draw.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=3),
    params:
        code=code_of("hurford2019/draw_hurford2019"),
        data=data_fingerprint([HURFORD["points"], HURFORD["land"]]),
    script:
        "../scripts/hurford2019/draw_hurford2019.py"


rule measure_hurford2019:
    input:
        summaries=rules.solve_hurford2019.input.summaries,
        results=[file for file in rules.solve_hurford2019.output if file.endswith(".nc")],
        refits=rules.solve_hurford2019.output.refits,
        points=HURFORD["points"],
    output:
        measurements="results/data/hurford2019/measurements.json",
    log:
        "logs/hurford2019/measure.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    params:
        settings=config["hurford2019"],
        code=code_of("hurford2019/measure_hurford2019"),
        data=data_fingerprint([HURFORD["points"]]),
    script:
        "../scripts/hurford2019/measure_hurford2019.py"


TARGETS += rules.solve_hurford2019.output
TARGETS += rules.draw_hurford2019.output
TARGETS += rules.measure_hurford2019.output
