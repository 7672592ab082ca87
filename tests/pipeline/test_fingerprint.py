import ast
import os
import textwrap

import pytest

from marinepop.pipeline.fingerprint import checksum, code_files, sha256
from marinepop.pipeline.project import PACKAGE
from marinepop.pipeline.provenance import checksums
from support.workflow import PROJECT

SCRIPTS = sorted((PROJECT / "workflow/scripts").rglob("*.py"))


def test_code_files_follow_imports_of_every_form_and_no_further(tmp_path):
    files = {
        "script.py": "from marinepop.part import first\nimport marinepop.part.second as second",
        "marinepop/part/first.py": """
            from marinepop.part.third import (
                a,  # why
                b,
            )
            STYLE = Path(__file__).with_name("style")
        """,
        "marinepop/part/second.py": "def f():\n    from marinepop.part.lazy import g",
        "marinepop/part/third.py": '""">>> from marinepop.part.unused import h"""',
        "marinepop/part/lazy.py": "from marinepop.part import second",
        "marinepop/part/style": "",
        "marinepop/part/unused.py": "",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(textwrap.dedent(text))
    found = code_files(tmp_path / "script.py", tmp_path / "marinepop")
    assert set(found) == {tmp_path / name for name in files if "unused" not in name}


def test_code_files_agree_with_a_full_parse_of_the_real_scripts():
    def imported(path):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield node.module
                yield from (f"{node.module}.{alias.name}" for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)

    for script in SCRIPTS:
        modules = [path for path in code_files(script) if path.suffix == ".py"]
        names = {name for module in modules for name in imported(module)}
        paths = {PACKAGE.parent / (name.replace(".", "/") + ".py") for name in names}
        library = set(modules[1:]) - {PACKAGE / "__init__.py"}
        assert {path for path in paths if path.is_file()} == library, script.name


def test_packages_hold_no_code_that_a_fingerprint_would_miss():
    for init in PACKAGE.glob("*/**/__init__.py"):
        assert all(isinstance(node, ast.Expr) for node in ast.parse(init.read_text()).body), init


@pytest.mark.parametrize("size", [10, 2_000_000])
def test_new_content_is_noticed_at_the_same_size_and_date(tmp_path, monkeypatch, size):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "input"
    path.write_bytes(b"a" * size)
    dates = (1_000_000_000, 1_000_000_000)
    os.utime(path, dates)
    before = checksum(path)
    assert checksum(path) == before
    path.write_bytes(b"b" * size)
    os.utime(path, dates)
    assert checksum(path) == sha256(path) != before


def test_a_folder_is_fingerprinted_by_its_contents(tmp_path):
    (tmp_path / "chunk").write_text("1")
    before = checksums([tmp_path])
    (tmp_path / "chunk").write_text("2")
    assert checksums([tmp_path]) != before
