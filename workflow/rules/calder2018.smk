# Calder, Zhao and Zou (2018): dispersion and the round goby. Its diagrams are in diagrams.smk.

from marinepop.pipeline.calder2018_plan import check_survival

checked(check_survival, config["calder2018"])


rule solve_calder2018:
    output:
        examples="results/data/calder2018/examples.json",
        table="results/tables/calder2018/table3_1.csv",
    log:
        "logs/calder2018/solve.log",
    group:
        "calder2018"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        settings={
            key: config["calder2018"][key]
            for key in ("example_3", "goby", "dispersion_points", "table3_1")
        },
        code=code_of("solve_calder2018"),
    script:
        "../scripts/solve_calder2018.py"


rule draw_calder2018_plots:
    input:
        examples=rules.solve_calder2018.output.examples,
    output:
        paper_figures("calder2018", "fig3_6", "fig4_1"),
    log:
        "logs/calder2018/draw_plots.log",
    group:
        "calder2018"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        code=code_of("draw_calder2018_plots"),
    script:
        "../scripts/draw_calder2018_plots.py"


rule measure_calder2018:
    input:
        examples=rules.solve_calder2018.output.examples,
        table=rules.solve_calder2018.output.table,
    output:
        "results/data/calder2018/measurements.json",
    log:
        "logs/calder2018/measure.log",
    group:
        "calder2018"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        settings=config["calder2018"],
        code=code_of("measure_calder2018"),
    script:
        "../scripts/measure_calder2018.py"


TARGETS += [
    *rules.solve_calder2018.output,
    *rules.draw_calder2018_plots.output,
    *rules.measure_calder2018.output,
]
