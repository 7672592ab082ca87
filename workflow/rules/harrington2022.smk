# The figures, tables and measurements of harrington2022.


rule solve_harrington2022:
    output:
        experiments="results/data/harrington2022/experiments.nc",
        reactivity="results/tables/harrington2022/reactivity.csv",
        transients="results/tables/harrington2022/transients.csv",
        measurements="results/data/harrington2022/measurements.json",
    log:
        "logs/harrington2022/solve.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        settings=config["harrington2022"],
    script:
        "../scripts/harrington2022/solve_harrington2022.py"


rule draw_harrington2022:
    input:
        experiments=rules.solve_harrington2022.output.experiments,
    output:
        paper_figures("harrington2022", *(f"fig{number}" for number in range(1, 10))),
    log:
        "logs/harrington2022/draw.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    script:
        "../scripts/harrington2022/draw_harrington2022.py"


TARGETS += [*rules.solve_harrington2022.output, *rules.draw_harrington2022.output]
