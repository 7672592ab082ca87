from pathlib import Path

import pandas as pd

from marinepop.io.results.files import read_csv, read_dataset, read_json
from marinepop.papers.hurford2019.claims.measure import measure
from marinepop.papers.hurford2019.study import Study, by_site
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    files = snakemake.input
    study = Study.of(by_site(files.summaries, read_json), snakemake.params.settings)
    results = {Path(file).stem: read_dataset(file) for file in files.results}
    measurements = measure(study, results, read_csv(files.refits), pd.read_csv(files.points))
    write_measurements(measurements, snakemake.output.measurements)
