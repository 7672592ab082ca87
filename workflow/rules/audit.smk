# Verdicts, the reviewer's report, and the manifest. Included last, as it covers all TARGETS.

from marinepop.pipeline.rules import audit as audit_helpers

CLAIMS = [str(RESOURCES / paper / "claims.yaml") for paper in config["papers"]]
PROJECT_FILES = audit_helpers.resource_files(PROJECT, config["papers"])
CAPTIONS = audit_helpers.caption_files(PROJECT)
USER_FILES = audit_helpers.user_files(PROJECT, config)
FINDINGS = list(dict.fromkeys(TARGETS))


rule judge_claims:
    input:
        claims=CLAIMS,
        causes=[
            str(file)
            for paper in config["papers"]
            for file in (RESOURCES / paper).glob("causes.yaml")
        ],
        measurements=expand("results/data/{paper}/measurements.json", paper=config["papers"]),
    output:
        report(
            "results/audit/claims.csv",
            caption="../report/claims.rst",
            category="Audit",
            labels={"table": "claims"},
        ),
    log:
        "logs/audit/judge_claims.log",
    group:
        "audit"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=250, minutes=2),
    params:
        code=code_of("audit/judge_claims"),
        data=data_fingerprint(CLAIMS),
    script:
        "../scripts/audit/judge_claims.py"


rule write_report:
    input:
        claims=rules.judge_claims.output[0],
        findings=FINDINGS,
    output:
        page="results/audit/index.html",
        files=directory("results/audit/files"),
    log:
        "logs/audit/write_report.log",
    group:
        "audit"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=300, minutes=2),
    params:
        project=str(PROJECT),
        papers=config["papers"],
        sites=list(config["sites"]),
        networks=list(config["networks"]),
        origins=audit_helpers.figure_origins(workflow.rules, FINDINGS),
        departures=audit_helpers.departures(PROJECT, config),
        user_files=USER_FILES,
        code=code_of("audit/write_report"),
        data=data_fingerprint(PROJECT_FILES + CAPTIONS),
    script:
        "../scripts/audit/write_report.py"


rule write_manifest:
    input:
        findings=[*FINDINGS, *rules.judge_claims.output],
        page=rules.write_report.output,
    output:
        manifest="results/audit/manifest.json",
        codecheck="results/audit/codecheck.yml",
    log:
        "logs/audit/write_manifest.log",
    group:
        "audit"
    conda:
        ENVIRONMENT
    resources:
        **needs(mem_mb=150, minutes=2),
    params:
        project=str(PROJECT),
        settings=config,
        resources=PROJECT_FILES,
        user_files=sum(USER_FILES.values(), []),
        code=code_of("audit/write_manifest"),
        data=data_fingerprint(sum(USER_FILES.values(), PROJECT_FILES)),
    script:
        "../scripts/audit/write_manifest.py"


TARGETS += [*rules.judge_claims.output, *rules.write_report.output, *rules.write_manifest.output]
