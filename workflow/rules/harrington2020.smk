# The figures, tables and measurements of harrington2020.


rule solve_harrington2020:
    output:
        experiments="results/data/harrington2020/experiments.nc",
        critical_spacings="results/tables/harrington2020/critical_spacings.csv",
        treatments="results/tables/harrington2020/treatments.csv",
        growth_rates="results/tables/harrington2020/growth_rates.csv",
        measurements="results/data/harrington2020/measurements.json",
    log:
        "logs/harrington2020/solve.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        settings=config["harrington2020"],
    script:
        "../scripts/harrington2020/solve_harrington2020.py"


rule draw_harrington2020:
    input:
        experiments=rules.solve_harrington2020.output.experiments,
    output:
        paper_figures("harrington2020", "fig1", "fig2", "fig3", "fig4"),
        paper_figures(
            "harrington2020", *expand("fig{n}{twin}", n=range(5, 10), twin=["", "_rescaled"])
        ),
    log:
        "logs/harrington2020/draw.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=400, minutes=2),
    script:
        "../scripts/harrington2020/draw_harrington2020.py"


TARGETS += [*rules.solve_harrington2020.output, *rules.draw_harrington2020.output]
