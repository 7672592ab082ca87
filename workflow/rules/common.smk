# Settings, and the few functions that every rule file uses.

import os
import sys
from pathlib import Path

PROJECT = Path(str(workflow.current_basedir)).resolve().parents[1]
RESOURCES = PROJECT / "resources"
ENVIRONMENT = str(PROJECT / "envs/environment.yaml")

# In a checkout the jobs use the library beside these rules, not one installed from elsewhere.
LIBRARY = PROJECT / "workflow/lib"
if LIBRARY.is_dir():
    sys.path.insert(0, str(LIBRARY))
    search_path = [str(LIBRARY), os.getenv("PYTHONPATH")]
    os.environ.update(PYTHONPATH=os.pathsep.join(filter(None, search_path)))

from marinepop.errors import InputError
from marinepop.pipeline.fingerprint import code_fingerprint, data_fingerprint
from marinepop.pipeline.resources import needs
from marinepop.pipeline.schema import matching_files
from marinepop.pipeline.settings import resolve_settings


def checked(step, *arguments):
    """Run a start-up step, and turn a fault in the settings into one line."""
    try:
        return step(*arguments)
    except InputError as error:
        print(f"Error in the configuration: {error}", file=sys.stderr, flush=True)
        os._exit(1)  # Snakemake would add a traceback to any exception, even SystemExit


def settings_of_this_run():
    given = workflow.config_settings
    if config != given.overwrite_config:  # handed over by a workflow that imports this one
        return resolve_settings(PROJECT, overrides=config)
    # Snakemake has read the files with YAML's guesses at types, so they are read again.
    return resolve_settings(PROJECT, given.configfiles, given.config)


def code_of(script):
    """The hash of a script and the library code that it uses, for the rule's params."""
    return code_fingerprint(PROJECT / "workflow/scripts" / f"{script}.py")


def figure_files(stem, caption, category, **details):
    """A figure as PNG, which goes into Snakemake's report with its caption, and as PDF."""
    caption_file = str(PROJECT / "workflow/report" / f"{caption}.rst")
    png = report(f"{stem}.png", caption=caption_file, category=category, **details)
    return [png, f"{stem}.pdf"]


def paper_figures(paper, *names):
    return [
        file
        for name in names
        for file in figure_files(
            f"results/figures/{paper}/{name}", f"{paper}/{name}", paper, labels={"figure": name}
        )
    ]


config = checked(settings_of_this_run)

# Rule files add the papers' own sites and network to these, and every result file to TARGETS.
SITES = dict(config["sites"])
NETWORKS = dict(config["networks"])
TARGETS = []


wildcard_constraints:
    site="[^/]+",
    network="[^/]+",
