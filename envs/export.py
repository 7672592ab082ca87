"""Write requirements.txt and environment.yaml from uv.lock, or with --check compare them."""

import subprocess
import sys
from pathlib import Path

ENVS = Path(__file__).parent
HEADER = "# Written from uv.lock by `envs/run python envs/export.py`.\n"
CONDA = """\
name: marinepop
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
"""


def locked(*options: str) -> str:
    command = ["uv", "export", "--frozen", "--no-emit-project", "--no-header", "--no-annotate"]
    return subprocess.check_output([*command, "--all-extras", *options], cwd=ENVS.parent, text=True)


def exports() -> dict[Path, str]:
    # Conda's Python is 3.11, and job records are checked against one version of each package.
    every_pin = locked("--no-dev", "--no-hashes").splitlines()
    pins = [pin for pin in every_pin if "python_full_version >=" not in pin]
    return {
        ENVS / "requirements.txt": HEADER + locked(),
        ENVS / "environment.yaml": HEADER + CONDA + "".join(f'      - "{pin}"\n' for pin in pins),
    }


if __name__ == "__main__":
    for path, content in exports().items():
        if "--check" not in sys.argv:
            path.write_text(content)
        elif path.read_text() != content:
            sys.exit(f"{path} does not agree with uv.lock. Run: envs/run python envs/export.py")
