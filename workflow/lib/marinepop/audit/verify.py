"""Checking a results folder against its manifest."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from marinepop import __version__
from marinepop.audit.manifest import result_files
from marinepop.errors import InputError
from marinepop.io.results.files import read_json
from marinepop.pipeline.fingerprint import sha256
from marinepop.pipeline.parts import part_of
from marinepop.pipeline.project import OWN
from marinepop.pipeline.provenance import Record
from marinepop.pipeline.settings import configuration_fingerprint

MANIFEST = "audit/manifest.json"
JOB_RECORDS = "audit/jobs/"

_RUN_AGAIN = "run `marinepop --cores all` in the project's folder"
_REPAIRS = {
    "changed": f"To make changed files again, {_RUN_AGAIN}. That overwrites any edit to them.",
    "missing": f"To make missing files again, {_RUN_AGAIN}.",
    "changed input": (
        f"The results follow from earlier inputs. Put those back, or {_RUN_AGAIN} to bring the "
        "results up to date."
    ),
    "failed": f"Mend what failed, then {_RUN_AGAIN}. Its earlier files are not vouched for.",
    "not in the manifest": (
        "Files that are not in the manifest were added by hand, or belong to a paper, site or "
        "network that the last run left out. Move them away, or configure it again."
    ),
}


@dataclass
class Verification:
    """How many files match, which do not and how, and which inputs cannot be checked here."""

    matching: int = 0
    found: dict[str, str] = field(default_factory=dict)
    unchecked: list[str] = field(default_factory=list)

    @property
    def faults(self) -> list[str]:
        return [f"{kind}: {name}" for name, kind in self.found.items()]

    @property
    def repairs(self) -> list[str]:
        return [_REPAIRS[kind] for kind in dict.fromkeys(self.found.values())]


def read_manifest(results: Path) -> dict[str, Any]:
    """The manifest of a results folder, of this release or an earlier one."""
    try:
        manifest = read_json(results / MANIFEST)
        for part in (manifest["outputs"], manifest["settings"], *manifest["inputs"].values()):
            part.items()
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(f"{results / MANIFEST} does not exist. Name a results folder.") from None
    except InputError:
        raise
    except (ValueError, KeyError, AttributeError, TypeError) as error:
        raise InputError(
            f"{results / MANIFEST} is damaged ({error}). {_REPAIRS['changed']}"
        ) from None
    return {"configuration": {}, "failed": {}} | manifest


def job_records(results: Path, manifest: Mapping[str, Any]) -> list[Record]:
    """The records that the manifest was built from. Release 0.1 kept none."""
    names = (name for name in manifest["outputs"] if name.startswith(JOB_RECORDS))
    return [record for name in names if (record := Record.read(results / name))]


def verify(results: Path, project: Path) -> Verification:
    """Compare outputs and inputs with their checksums, and look for files that were added."""
    manifest, outcome = read_manifest(results), Verification()
    outputs, failed = manifest["outputs"], manifest["failed"]

    # A checksum that was rewritten in the manifest alone still disagrees with the job's record.
    recorded = {
        name.removeprefix("results/"): digest
        for record in job_records(results, manifest)
        for name, digest in record.outputs.items()
        if name.startswith("results/")
    }
    agreed = {name: sha if recorded.get(name, sha) == sha else "" for name, sha in outputs.items()}
    missing = _compare(recorded | agreed, results, "changed", outcome)
    outcome.found |= dict.fromkeys(missing, "missing")
    outcome.found |= {f"{part} ({why})": "failed" for part, why in failed.items()}
    for name in sorted(result_files(results, [results]).keys() - outputs.keys() - recorded.keys()):
        # The record of a job that is no longer needed says nothing about the results.
        if not (
            name in (MANIFEST, "README.md")
            or name.startswith(JOB_RECORDS)
            or part_of(f"results/{name}") in failed
        ):
            outcome.found[name] = "not in the manifest"

    # A results folder is often sent on without its inputs, so an absent one is no fault.
    folder, inputs, settings = (
        results.absolute().parent,
        manifest["inputs"],
        manifest["configuration"],
    )
    users = {name: digest for name, digest in settings.items() if not name.startswith(OWN)}
    absent = _compare(inputs["user"], folder, "changed input", outcome)
    absent += _compare(users, folder, "changed input", outcome, _settings_in)
    if manifest["marinepop"] == __version__:
        own = {name.removeprefix(OWN): settings[name] for name in settings.keys() - users.keys()}
        absent += _compare(inputs["project"], project, "changed input", outcome)
        absent += _compare(own, project, "changed input", outcome, _settings_in)
    else:
        absent.append(f"the resources of marinepop {manifest['marinepop']}")
    outcome.unchecked = absent
    return outcome


def _settings_in(path: Path) -> str | None:
    try:
        return configuration_fingerprint(path)
    except InputError:
        return None


def _compare(
    digests: Mapping[str, str | None],
    root: Path,
    fault: str,
    outcome: Verification,
    digest_of: Callable[[Path], str | None] = sha256,
) -> list[str]:
    absent = []
    for name, digest in sorted(digests.items()):
        if not (root / name).is_file():
            absent.append(name)
        elif digest_of(root / name) == digest:
            outcome.matching += 1
        else:
            outcome.found[name] = fault
    return absent
