"""Finish a run without the parts that failed, and end it with a few lines on what it found."""

import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.logging import logger

from marinepop.audit.verify import left_over
from marinepop.pipeline.fingerprint import files_of
from marinepop.pipeline.job import logged_error, storage_fault
from marinepop.pipeline.parts import for_want_of, part_of
from marinepop_snakemake.startup import stop

DIGEST, MANIFEST = "results/audit/digest.txt", "results/audit/manifest.json"
_FINISH_THE_REST: dict[str, Any] = {
    "targets": frozenset({MANIFEST}),
    "forceall": False,
    "forcetargets": False,
    "forcerun": frozenset(),
}


def finish_despite_failures(workflow: Any, failed: dict[str, str]) -> None:
    """After a failure, add its part and reason to `failed` and run the workflow again.

    The audit's rules leave out what is in `failed`, so the second run writes the report. On a
    cluster it also redoes the sound jobs that were in one group with the failed one.
    """
    execute, start = workflow.execute, workflow._onstart
    earlier = _EarlierFiles()

    def on_start(log: Any) -> None:
        earlier.keep(file for job in workflow.dag.needrun_jobs() for file in job.output)
        start(log)

    def is_true(record: Any) -> bool:
        """Snakemake does not know that the run goes on after a failure."""
        untrue = ("Exiting because a job", *(["Nothing to be done"] if failed else []))
        return not str(record.msg).startswith(untrue)

    def until_settled(*arguments: Any, **options: Any) -> None:
        while True:
            workflow.scheduler = None
            try:
                with _interruptions() as interrupted:
                    return execute(*arguments, **options)
            except WorkflowError:
                if interrupted:
                    stop(workflow, "Interrupted. Run the same command again to finish.")
                new = {part: why for part, why in _failures(workflow).items() if part not in failed}
                if not new or not _makes_report(workflow):
                    raise
                failed.update(new)
                logger.warning(f"Going on without {', '.join(new)}.")
                workflow.dag_settings = replace(workflow.dag_settings, **_FINISH_THE_REST)

    def execute_to_the_end(*arguments: Any, **options: Any) -> None:
        try:
            until_settled(*arguments, **options)
        except Exception as error:
            if message := storage_fault(error):
                stop(workflow, message)
            raise
        finally:
            earlier.restore()
        if not workflow.dryrun and not workflow.touch and _makes_report(workflow):
            _print_ending(workflow)
        if failed:
            stop(workflow, f"{', '.join(failed)} failed. Everything else is up to date.")

    workflow.execute, workflow._onstart = execute_to_the_end, on_start
    logger.addFilter(is_true)


@contextmanager
def _interruptions() -> Iterator[list[int]]:
    """Notice Ctrl-C, which Snakemake reports as it does a failed job."""
    seen: list[int] = []
    usual = signal.getsignal(signal.SIGINT)

    def notice(number: int, frame: Any) -> None:
        seen.append(number)
        raise KeyboardInterrupt

    with suppress(ValueError):  # only the main thread gets signals
        if usual is signal.default_int_handler:
            signal.signal(signal.SIGINT, notice)
    try:
        yield seen
    finally:
        if signal.getsignal(signal.SIGINT) is notice:
            signal.signal(signal.SIGINT, usual)


def _print_ending(workflow: Any) -> None:
    if workflow.remote_execution_settings.immediate_submit:  # nothing has been made yet
        return
    has_manifest = any(MANIFEST in job.output for job in workflow.dag.jobs)
    if has_manifest and (others := left_over(Path("results"))):
        more = f" and {len(others) - 3} more" if len(others) > 3 else ""
        logger.warning(
            f"Not from this run's settings, so not in the report: {', '.join(others[:3])}{more}."
        )
    print(f"\n{Path(DIGEST).read_text(encoding='utf-8')}", end="", file=sys.stderr)


def _makes_report(workflow: Any) -> bool:
    return any(DIGEST in job.output for job in workflow.dag.jobs)


def _failures(workflow: Any) -> dict[str, str]:
    """The parts with a job that failed, or that waits for one that did, each with the reason."""
    scheduler, dag = workflow.scheduler, workflow.dag
    if not scheduler or not scheduler.keepgoing or scheduler._user_kill:
        return {}
    reasons: dict[Any, str] = {}
    for submitted in scheduler.failed:
        jobs = list(submitted) if submitted.is_group() else [submitted]
        reasons |= {job: why for job in jobs if (why := logged_error(job.log[0]))} or {
            job: f"Its job {job.name} stopped and left no reason, as when memory or time runs out."
            for job in jobs
        }
    failures = {part_of(job.output[0]): why for job, why in reasons.items()}
    for job in reasons:
        for later in dag.bfs(dag.depending, job):
            if later.output:
                cause = for_want_of(part_of(job.output[0]))
                failures.setdefault(part_of(later.output[0]), cause)
    return {part: why for part, why in sorted(failures.items(), key=str) if part}


class _EarlierFiles:
    """Snakemake deletes a job's outputs before it starts. This puts them back if it fails."""

    def __init__(self) -> None:
        self.copies: dict[Path, dict[Path, Path]] = {}
        self.folder: Path | None = None

    def keep(self, outputs: Iterable[str]) -> None:
        for output in map(Path, outputs):
            is_result = output.parts[0] == "results" and part_of(output)
            if is_result and output.exists() and output not in self.copies:
                self.copies[output] = {file: self._copy(file) for file in files_of(output)}

    def _copy(self, file: Path) -> Path:
        self.folder = self.folder or Path(tempfile.mkdtemp("-earlier", dir=".snakemake"))
        copy = Path(tempfile.mkdtemp(dir=self.folder), file.name)
        try:
            os.link(file, copy)
        except OSError:
            shutil.copy2(file, copy)
        return copy

    def restore(self) -> None:
        """A folder that was made again gets nothing back, as it may rightly hold fewer files."""
        lost = [copies for output, copies in self.copies.items() if not output.exists()]
        for file, copy in (pair for copies in lost for pair in copies.items()):
            with suppress(OSError):
                file.parent.mkdir(parents=True, exist_ok=True)
                shutil.move(copy, file)
        if self.folder:
            shutil.rmtree(self.folder, ignore_errors=True)
