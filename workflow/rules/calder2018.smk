# Calder, Zhao and Zou (2018): dispersion and the round goby.

from marinepop.pipeline.rules.calder2018 import check_survival

checked(check_survival, config["calder2018"])


rule solve_calder2018:
    output:
        examples="results/data/calder2018/examples.json",
        table="results/tables/calder2018/table3_1.csv",
        measurements="results/data/calder2018/measurements.json",
    log:
        "logs/calder2018/solve.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        settings=config["calder2018"],
    script:
        "../scripts/calder2018/solve_calder2018.py"


rule draw_calder2018:
    input:
        examples=rules.solve_calder2018.output.examples,
    output:
        paper_figures("calder2018", "fig2_1", "fig3_1", "fig3_2", "fig3_3", "fig3_4", "fig3_5"),
        paper_figures("calder2018", "fig3_6", "fig4_1", "figA_1", "figA_2"),
    log:
        "logs/calder2018/draw.log",
    group:
        "papers"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    script:
        "../scripts/calder2018/draw_calder2018.py"


TARGETS += [*rules.solve_calder2018.output, *rules.draw_calder2018.output]
