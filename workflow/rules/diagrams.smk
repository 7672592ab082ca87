# The papers' diagrams, all from one digraph drawer. They rest on no computed result.


rule draw_harrington2023_diagrams:
    output:
        paper_figures("harrington2023", "fig1"),
    log:
        "logs/harrington2023/draw_diagrams.log",
    group:
        "harrington2023"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        code=code_of("draw_harrington2023_diagrams"),
    script:
        "../scripts/draw_harrington2023_diagrams.py"


rule draw_harrington2020_diagrams:
    output:
        paper_figures("harrington2020", "fig1", "fig4"),
    log:
        "logs/harrington2020/draw_diagrams.log",
    group:
        "harrington2020"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        patches=config["harrington2020"]["channel"]["patches"],
        advection=config["harrington2020"]["channel"]["advection"],
        code=code_of("draw_harrington2020_diagrams"),
    script:
        "../scripts/draw_harrington2020_diagrams.py"


rule draw_harrington2022_diagrams:
    output:
        paper_figures("harrington2022", "fig3", "fig5", "fig7", "fig8", "fig9"),
    log:
        "logs/harrington2022/draw_diagrams.log",
    group:
        "harrington2022"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        code=code_of("draw_harrington2022_diagrams"),
    script:
        "../scripts/draw_harrington2022_diagrams.py"


rule draw_calder2018_diagrams:
    output:
        paper_figures("calder2018", "fig2_1", "fig3_1", "fig3_2", "fig3_3", "fig3_4", "fig3_5"),
        paper_figures("calder2018", "figA_1", "figA_2"),
    log:
        "logs/calder2018/draw_diagrams.log",
    group:
        "calder2018"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        code=code_of("draw_calder2018_diagrams"),
    script:
        "../scripts/draw_calder2018_diagrams.py"


for paper, drawing in {
    "harrington2023": rules.draw_harrington2023_diagrams,
    "harrington2020": rules.draw_harrington2020_diagrams,
    "harrington2022": rules.draw_harrington2022_diagrams,
    "calder2018": rules.draw_calder2018_diagrams,
}.items():
    if paper in config["papers"]:
        TARGETS += drawing.output
