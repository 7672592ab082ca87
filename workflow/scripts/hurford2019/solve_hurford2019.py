import pandas as pd

from marinepop.io.results.files import write_csv, write_dataset, write_json
from marinepop.papers.hurford2019.claims.measure import measure
from marinepop.papers.hurford2019.environment import fit_records
from marinepop.papers.hurford2019.solution import solved_datasets, solved_tables
from marinepop.papers.hurford2019.study import Study, by_site
from marinepop.papers.measurements import write_measurements
from marinepop.pipeline.job import job

with job(snakemake):
    files, params, output = snakemake.input, snakemake.params, snakemake.output
    fits = fit_records(files.records)
    study = Study.solve(params.sites, fits, params.settings)
    datasets = solved_datasets(study, fits, pd.read_csv(files.counts), pd.read_csv(files.positions))
    for name, file in by_site(output.summaries).items():
        write_json(study.summaries[name], file)
    for name, dataset in datasets.items():
        write_dataset(dataset, output[name])
    tables = solved_tables(study, fits, datasets, pd.read_csv(files.norway))
    for name, table in tables.items():
        write_csv(table, output[name])
    points, salinity = pd.read_csv(files.points), pd.read_csv(files.salinity)
    measurements = measure(study, datasets, tables["refits"], points, salinity)
    write_measurements(measurements, output.measurements)
