"""The record of a run: what went in, what came out, and with which software and settings."""

import json
import platform
import re
import subprocess
from collections.abc import Iterable, Mapping
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

from marinepop import __version__
from marinepop.io.results.files import write_json
from marinepop.pipeline.fingerprint import checksum, files_of, sha256

CODECHECK_SPECIFICATION = "https://codecheck.org.uk/spec/config/1.0/"


def result_files(results: Path, paths: Iterable[str | Path]) -> dict[str, Path]:
    """The files at or below `paths`, by their names within the results folder."""
    files = {
        file.relative_to(results).as_posix(): file
        for path in paths
        for file in files_of(Path(path))
        if not file.name.startswith(".")  # Snakemake's and file managers' own marks
    }
    return dict(sorted(files.items()))


def write_manifest(
    path: Path,
    *,
    outputs: Iterable[str | Path],
    resources: Iterable[str],
    user_files: Iterable[str],
    settings: Mapping[str, Any],
    project: Path,
) -> None:
    """Write results/audit/manifest.json.

    Outputs are named within the results folder, the project's resources within the project, and
    the user's files as the configuration names them.
    """
    own = {Path(file).relative_to(project).as_posix(): sha256(Path(file)) for file in resources}
    given = {str(file): checksum(file) for name in user_files for file in files_of(Path(name))}
    made = result_files(path.parents[1], outputs)
    content = {
        "marinepop": __version__,
        **_revision(project),
        "python": platform.python_version(),
        "platform": f"{platform.system()} {platform.machine()}",
        "packages": _packages(),
        "settings": settings,
        "checksum": "sha256",
        "inputs": {"project": dict(sorted(own.items())), "user": dict(sorted(given.items()))},
        "outputs": {name: sha256(file) for name, file in made.items()},
    }
    write_json(content, path)


def write_codecheck(path: Path, outputs: Iterable[str]) -> None:
    """Write the file list as a CODECHECK manifest, with paths from the working directory."""
    results = path.parents[1]
    manifest = [
        {"file": f"{results.name}/{name}", "comment": _comment(name)}
        for name in result_files(results, outputs)
    ]
    content = {"version": CODECHECK_SPECIFICATION, "manifest": manifest}
    text = yaml.safe_dump(content, explicit_start=True, sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")


def _comment(name: str) -> str:
    kind, owner, *_ = name.split("/")
    stem = Path(name).stem
    match kind:
        case "figures":
            return f"{figure_title(stem)} of {owner}"
        case "tables":
            return f"Table of {owner}: {stem}"
        case "data":
            return f"Data behind the figures and claims of {owner}"
        case "audit":
            return "Published claims beside computed values"
    return f"Result for the {kind.removesuffix('s')} {owner}"


def figure_title(name: str) -> str:
    """A figure's number as its paper writes it.

    >>> [figure_title(name) for name in ("figS1", "fig3_6", "fig7_rescaled")]
    ['Figure S.1', 'Figure 3.6', 'Figure 7, rescaled']
    """
    number, _, variant = re.sub(r"_(?=\d)", ".", name.removeprefix("fig")).partition("_")
    number = re.sub(r"^([A-Z])(?=\d)", r"\1.", number)
    return f"Figure {number}, {variant}" if variant else f"Figure {number}"


def _packages() -> dict[str, str]:
    versions = {package.name.lower(): package.version for package in metadata.distributions()}
    return dict(sorted(versions.items()))


def _revision(project: Path) -> dict[str, Any]:
    """The commit of a checkout, or the one that pip installed from; None from a plain wheel."""
    if (project / ".git").exists():
        with suppress(OSError, subprocess.CalledProcessError):
            commit = _git(project, "rev-parse", "HEAD")
            changes = _git(project, "status", "--porcelain", "--untracked-files=no")
            return {"commit": commit, "uncommitted_changes": bool(changes)}
    elif project.name == "_project":
        with suppress(metadata.PackageNotFoundError, KeyError):
            origin = json.loads(
                metadata.distribution("marinepop").read_text("direct_url.json") or "{}"
            )
            return {"commit": origin["vcs_info"]["commit_id"], "uncommitted_changes": False}
    return {"commit": None, "uncommitted_changes": None}


def _git(project: Path, *arguments: str) -> str:
    command = ["git", "-C", str(project), *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()
