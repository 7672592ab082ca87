import shutil

from marinepop.errors import InputError
from marinepop.io.shoreline import read_shoreline
from marinepop.pipeline.job import job

with job(snakemake):
    first, *others = snakemake.input.shoreline
    if others:
        raise InputError(f"shoreline matches both {first} and {others[0]}. Name one file.")
    read_shoreline(first)
    shutil.copyfile(first, snakemake.output.shoreline)
