"""A second checkout for tests that edit the project, and comparing what two runs made."""

import shutil
import subprocess
from contextlib import contextmanager

from marinepop.pipeline.fingerprint import sha256
from support.workflow import PROJECT


def git(folder, *arguments):
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    command = ["git", *identity, "-C", str(folder), *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def clone(folder):
    """A repository in `folder` that holds the project as it stands, uncommitted edits included."""
    listed = git(PROJECT, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name in filter(None, listed.split("\0")):
        if (PROJECT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT / name, folder / name, follow_symlinks=False)
    git(folder, "init", "--quiet")
    git(folder, "add", "--all")
    git(folder, "commit", "--quiet", "--message", "Copy the project")
    return folder


@contextmanager
def edited(path, change):
    """Apply `change` to a file's text for a while."""
    before = path.read_text(encoding="utf-8")
    after = change(before)
    assert after != before, f"the edit left {path} as it was"
    path.write_text(after, encoding="utf-8")
    try:
        yield
    finally:
        path.write_text(before, encoding="utf-8")


def _files(results):
    return {
        file.relative_to(results).as_posix(): file
        for file in sorted(results.rglob("*"))
        if file.is_file() and not file.name.startswith(".") and file.name != "README.md"
    }


def checksums(results):
    """Every result but the manifest, which records the commit and so differs between clones."""
    files = _files(results)
    assert files, f"{results} is empty"
    return {name: sha256(file) for name, file in files.items() if name != "audit/manifest.json"}


def rewritten_by(action, results):
    """The results that `action` wrote, whether or not their bytes changed."""

    def stamps():
        return {(name, file.stat().st_ctime_ns) for name, file in _files(results).items()}

    before = stamps()
    action()
    return {name for name, _ in stamps() - before}
