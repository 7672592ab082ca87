from pathlib import Path

import pandas as pd

from marinepop.io.results.files import read_csv, read_dataset, read_json
from marinepop.papers.hurford2019.claims.measure import measure
from marinepop.papers.hurford2019.study import Study, by_site
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    files = snakemake.input
    summaries = {name: read_json(file) for name, file in by_site(files.summaries).items()}
    study = Study.of(summaries, snakemake.params.settings)
    results = {Path(file).stem: read_dataset(file) for file in files.results}
    points, salinity = pd.read_csv(files.points), pd.read_csv(files.salinity)
    measurements = measure(study, results, read_csv(files.refits), points, salinity)
    write_measurements(measurements, snakemake.output.measurements)
