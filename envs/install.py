"""Build the pinned environment in the folder given, with uv if there is one and else with pip."""

import fcntl
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

REQUIREMENTS = Path(__file__).with_name("requirements.txt")


def install(environment: Path) -> None:
    python = environment / "bin/python"
    pinned = ["--require-hashes", "--requirement", str(REQUIREMENTS)]
    uv = shutil.which("uv")
    venv.create(environment, clear=True, symlinks=True, with_pip=False)
    # Without compiled bytecode every job would start several seconds slower.
    if uv and environment not in Path(uv).parents:
        run(uv, "pip", "install", "--quiet", "--python", python, "--compile-bytecode", *pinned)
    else:
        with tempfile.TemporaryDirectory() as scratch:
            run(*pip(Path(scratch)), "--python", python, "install", "--quiet", "--no-deps", *pinned)
    launcher = environment / "bin/marinepop"
    launcher.write_text('#!/bin/sh\nexec "$(dirname "$0")/python" -m marinepop "$@"\n')
    launcher.chmod(0o755)


def pip(scratch: Path) -> list[str | Path]:
    """A pip outside the environment, which then holds the pinned packages and nothing else."""
    try:
        venv.create(scratch, symlinks=True, with_pip=True)
    except (subprocess.CalledProcessError, SystemExit):  # Debian ships ensurepip separately
        return [sys.executable, "-m", "pip"]
    return [scratch / "bin/python", "-m", "pip", "--disable-pip-version-check"]


def run(*command: str | Path) -> None:
    if subprocess.run(command).returncode:
        sys.exit("envs/run: the set-up failed. It needs the network, and either pip or uv.")


def main(folder: str) -> None:
    environment = Path(folder).absolute()
    stamp = environment / "stamp"
    wanted = f"{folder}\n{REQUIREMENTS.read_text()}"
    environment.mkdir(parents=True, exist_ok=True)
    if any(environment.iterdir()) and not (environment / "pyvenv.cfg").exists():
        sys.exit(f"envs/run: {environment} holds other files. Set MARINEPOP_ENV to a new folder.")
    with environment.with_name(environment.name + ".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # two first runs at once must not both install
        if stamp.exists() and stamp.read_text() == wanted and (environment / "bin/python").exists():
            return
        print(f"Setting up {environment}, once. This takes a minute or two.", flush=True)
        install(environment)
        stamp.write_text(wanted)


if __name__ == "__main__":
    main(sys.argv[1])
