import pandas as pd

from marinepop.io.results.files import read_json, write_csv, write_dataset
from marinepop.io.results.fit import read_fit
from marinepop.papers.hurford2019 import experiments, tables
from marinepop.papers.hurford2019.attachment import fit_attachment
from marinepop.papers.hurford2019.environment import environment, refit_table
from marinepop.papers.hurford2019.laboratory import life_history
from marinepop.papers.hurford2019.study import Study, by_site
from marinepop.pipeline.job import job

with job(snakemake):
    files, settings, output = snakemake.input, snakemake.params.settings, snakemake.output
    study = Study.of(by_site(files.summaries, read_json), settings)
    fits = by_site(files.fits, read_fit)

    thresholds = experiments.compare_thresholds(study, experiments.solved_thresholds(study))
    dynamics = experiments.dynamics(study)
    counts = pd.read_csv(files.counts)
    attachment = fit_attachment(study.site("BCB"), counts, settings["attachment_fit"])
    write_dataset(environment(study, fits, pd.read_csv(files.positions)), output.environment)
    write_dataset(thresholds, output.thresholds)
    write_dataset(dynamics, output.dynamics)
    write_dataset(experiments.windows(study), output.windows)
    write_dataset(life_history(study.sites.rates), output.life_history)
    write_dataset(attachment.assign_attrs(notice=study.notice), output.attachment)
    write_dataset(experiments.near_threshold(study), output.near_threshold)

    write_csv(tables.validation_table(thresholds, dynamics, attachment, settings), output.table1)
    write_csv(refit_table(settings, fits), output.refits)
    write_csv(tables.threshold_table(thresholds), output.by_site)
