from marinepop.answers.site_fit import fit_site
from marinepop.io.fit_file import write_fit
from marinepop.pipeline.job import job

with job(snakemake.log[0]):
    write_fit(fit_site(list(snakemake.input), snakemake.params.settings), snakemake.output.fit)
