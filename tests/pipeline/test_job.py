import errno

import pytest

from marinepop.pipeline.job import logged_error, storage_fault


def wrapped(error):
    outer = ValueError("could not save")
    outer.__cause__ = error
    return outer


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), "The disk is full"),
        (wrapped(OSError(errno.EDQUOT, "Disk quota exceeded", "a.nc")), "disk is full at a.nc"),
        (RuntimeError("write failed, message = 'No space left on device'"), "The disk is full"),
        (OSError(errno.EROFS, "Read-only file system", "new.csv"), "new.csv cannot be written"),
        (PermissionError(errno.EACCES, "Permission denied", "new.csv"), "cannot be written"),
    ],
)
def test_a_full_or_locked_disk_is_named(error, words):
    assert words in storage_fault(error)


def test_other_errors_are_not_blamed_on_the_disk():
    assert storage_fault(wrapped(FileNotFoundError(errno.ENOENT, "No such file", "a"))) is None


def test_a_failed_jobs_message_is_read_back_without_its_traceback(tmp_path):
    log = tmp_path / "job.log"
    log.write_text("INFO: read\nERROR: a fault\nTraceback (most recent call last):\n  ...\n")
    assert logged_error(log) == f"a fault (see {log})"
    log.write_text("INFO: no ERROR: here\n")
    assert logged_error(log) is None
