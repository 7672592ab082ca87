"""Checking a results folder against its manifest."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from marinepop.audit.manifest import result_files
from marinepop.errors import InputError
from marinepop.io.results.files import read_json
from marinepop.pipeline.fingerprint import sha256

MANIFEST = "audit/manifest.json"


@dataclass
class Verification:
    """How many files match, which do not, and which inputs are not here to be checked."""

    matching: int = 0
    faults: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)


def verify(results: Path, project: Path) -> Verification:
    """Compare outputs and inputs with their checksums, and look for files that were added."""
    try:
        manifest = read_json(results / MANIFEST)
        outputs, inputs = manifest["outputs"], manifest["inputs"]
    except FileNotFoundError:
        raise InputError(f"{results / MANIFEST} does not exist. Name a results folder.") from None
    except InputError:
        raise
    except (ValueError, KeyError) as error:
        raise InputError(f"{results / MANIFEST} is damaged ({error}).") from None

    outcome = Verification()
    missing = _compare(outputs, results, "changed", outcome)
    outcome.faults += [f"missing: {name}" for name in missing]
    added = result_files(results, [results]).keys() - outputs.keys() - {MANIFEST, "README.md"}
    outcome.faults += [f"not in the manifest: {name}" for name in sorted(added)]
    # A results folder is often sent on without its inputs, so an absent one is no fault.
    for group, root in (("project", project), ("user", results.absolute().parent)):
        outcome.unchecked += _compare(inputs[group], root, "changed input", outcome)
    return outcome


def _compare(
    digests: Mapping[str, str], root: Path, fault: str, outcome: Verification
) -> list[str]:
    absent = []
    for name, digest in digests.items():
        if not (root / name).is_file():
            absent.append(name)
        elif sha256(root / name) == digest:
            outcome.matching += 1
        else:
            outcome.faults.append(f"{fault}: {name}")
    return absent
