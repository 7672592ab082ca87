from pathlib import Path

import yaml

from marinepop.biology.harrington2023 import Demography
from marinepop.io.results.files import read_dataset
from marinepop.papers.harrington2023.claims.broughton import broughton_claims
from marinepop.papers.harrington2023.claims.theorems import arithmetic_claims, theory_claims
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    demography = Demography.from_settings(snakemake.params.demography)
    release = snakemake.params.release
    quoted = yaml.safe_load(Path(snakemake.input.quoted).read_text(encoding="utf-8"))
    broughton = read_dataset(snakemake.input.broughton)
    write_measurements(
        broughton_claims(broughton, demography, release["arrival_rate"])
        | arithmetic_claims(release, quoted)
        | theory_claims(demography),
        snakemake.output.measurements,
    )
