"""The `marinepop` command: the workflow in the current folder, and two helpers."""

import argparse
import os
import shutil
import sys
from pathlib import Path

from marinepop import __version__
from marinepop.errors import InputError
from marinepop.pipeline.project import PROJECT

USAGE = """\
marinepop [SNAKEMAKE ARGUMENTS]
       marinepop init [FOLDER]
       marinepop verify [RESULTS]"""
DESCRIPTION = """\
Regenerate and audit five papers on sea lice and marine metapopulations, and answer their
questions for your own sites and networks. Settings come from config/config.yaml in the current
folder, if there is one, and results go to results/. Start at results/audit/index.html."""
EXAMPLES = """\
Any other arguments go to Snakemake (see `snakemake --help`):
  marinepop --cores all                        make everything
  marinepop --cores all --configfile my.yaml   with further settings
  marinepop --dry-run                          show what would be made
  marinepop --workflow-profile slurm           run on a cluster"""


def snakefile() -> str:
    """The path of the workflow, for another workflow's `module` statement."""
    return str(PROJECT / "Snakefile")


def main() -> int:
    """Run the command line, and return its exit status."""
    arguments = sys.argv[1:]
    if arguments and arguments[0] not in ("init", "verify", "-h", "--help", "--version"):
        snakemake = [sys.executable, "-m", "snakemake", "--snakefile", snakefile()]
        os.execv(sys.executable, [*snakemake, *arguments])
    options = _parser().parse_args(arguments or ["--help"])
    try:
        return options.command(options.folder)
    except (InputError, OSError) as error:
        print(f"marinepop: {error}", file=sys.stderr)
        return 2


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="marinepop",
        usage=USAGE,
        description=DESCRIPTION,
        epilog=EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"marinepop {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="", prog="marinepop")
    for name, command, default, summary in (
        ("init", _init, ".", "write a commented configuration and example tables"),
        ("verify", _verify, "results", "check a results folder against its manifest"),
    ):
        subparser = commands.add_parser(name, help=summary, description=summary)
        subparser.add_argument(
            "folder", nargs="?", type=Path, default=Path(default), help="default: %(default)s"
        )
        subparser.set_defaults(command=command)
    return parser


def _init(folder: Path) -> int:
    templates = PROJECT / "config/templates"
    files = {
        folder / template.relative_to(templates): template
        for template in sorted(templates.rglob("*"))
        if template.is_file()
    }
    for target in files:
        if target.exists():
            raise InputError(f"{target} exists, so nothing was written. Name another folder.")
    for target, template in files.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(template, target)
        print(f"wrote {target}")
    print("Edit config/config.yaml, then run in that folder: marinepop --cores all")
    return 0


def _verify(results: Path) -> int:
    from marinepop.audit.verify import verify

    outcome = verify(results, PROJECT)
    for name in outcome.unchecked:
        print(f"input not here, so not checked: {name}")
    for fault in outcome.faults:
        print(fault)
    print(f"{outcome.matching} files match the manifest; {len(outcome.faults)} do not.")
    return 1 if outcome.faults else 0
