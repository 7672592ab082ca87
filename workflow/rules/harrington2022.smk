# The figures, tables and measurements of harrington2022.


rule solve_harrington2022:
    output:
        experiments="results/data/harrington2022/experiments.nc",
        reactivity="results/tables/harrington2022/reactivity.csv",
        transients="results/tables/harrington2022/transients.csv",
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


rule draw_harrington2022_plots:
    input:
        experiments=rules.solve_harrington2022.output.experiments,
    output:
        paper_figures("harrington2022", "fig1", "fig2", "fig4", "fig6"),
    log:
        "logs/harrington2022/draw_plots.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    script:
        "../scripts/harrington2022/draw_harrington2022_plots.py"


rule draw_harrington2022_diagrams:
    output:
        paper_figures("harrington2022", "fig3", "fig5", "fig7", "fig8", "fig9"),
    log:
        "logs/harrington2022/draw_diagrams.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    script:
        "../scripts/harrington2022/draw_harrington2022_diagrams.py"


rule measure_harrington2022:
    input:
        experiments=rules.solve_harrington2022.output.experiments,
        reactivity=rules.solve_harrington2022.output.reactivity,
        transients=rules.solve_harrington2022.output.transients,
    output:
        "results/data/harrington2022/measurements.json",
    log:
        "logs/harrington2022/measure.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=250, minutes=2),
    params:
        settings=config["harrington2022"],
    script:
        "../scripts/harrington2022/measure_harrington2022.py"


TARGETS += [
    *rules.solve_harrington2022.output,
    *rules.draw_harrington2022_plots.output,
    *rules.draw_harrington2022_diagrams.output,
    *rules.measure_harrington2022.output,
]
