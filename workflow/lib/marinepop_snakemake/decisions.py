"""Let job records, and not clocks or `.snakemake/`, decide which of marinepop's jobs must run.

Snakemake has no hook for this, so `decide_by_records` wraps three of its private methods. The
manifest's job checks the records again, so no fault here can get a stale result certified.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.jobs import Reason
from snakemake.logging import logger

from marinepop.pipeline import software
from marinepop.pipeline.project import PROJECT
from marinepop.pipeline.provenance import Record, checksums, in_work, record_file, why_stale
from marinepop_snakemake.startup import check_software, uses_conda


class _Decided(Reason):
    """A reason to run that pays no heed to modification times and hidden metadata."""

    no_metadata = outdated_metadata = property(lambda self: False, lambda self, value: None)

    def __init__(self, stale: str | None) -> None:
        super().__init__()
        self.stale = stale

    def _causes(self) -> dict[str, Any]:
        causes = {
            "forced": self.forced,
            "a result does not match its record": self.stale,
            "its results have not been made": self.missing_output,
            "its inputs are being made": self.updated_input_run,
        }
        return {name: cause for name, cause in causes.items() if cause}

    def get_names(self) -> Iterable[str]:
        return self._causes()

    def is_provenance_triggered(self) -> bool:
        return False

    def __bool__(self) -> bool:
        return bool(self._causes()) and not self.finished

    def __str__(self) -> str:
        return self.stale or next(iter(self._causes()), "")


def decide_by_records(workflow: Any) -> None:
    """Apply to every graph of jobs that `workflow` builds from now on."""
    if hasattr(workflow, "decides_by_records"):  # a host may import the module more than once
        return
    workflow.decides_by_records = True
    prepare = workflow._prepare_dag

    def prepare_dag(*arguments: Any, **options: Any) -> None:
        # A second graph only finishes a run in which a part failed, and the user knows why.
        is_first = workflow.dag is None
        prepare(*arguments, **options)
        _attach(workflow.dag, explain=is_first)

    workflow._prepare_dag = prepare_dag


def is_ours(job: Any) -> bool:
    """Whether a job runs one of marinepop's scripts, and not a host workflow's."""
    return bool(job.rule.script and job.log) and _script(job).is_relative_to(PROJECT / "workflow")


def _script(job: Any) -> Path:
    return (Path(str(job.rule.basedir)) / job.rule.script).resolve()


def _attach(dag: Any, explain: bool) -> None:
    update_needrun, check_output_mtime = dag.update_needrun, dag.check_output_mtime

    async def update(*arguments: Any, **options: Any) -> None:
        new = [job for job in dag.jobs if not isinstance(dag.reason(job), _Decided)]
        jobs = list(filter(is_ours, new))
        # A process that a cluster starts only carries out what the main one decided.
        stale = _stale(jobs, dag) if dag.workflow.is_main_process else {}
        targets = [job for job in new if job.rule.norun and not job.output]
        dag._reason.update({job: _Decided(stale.get(job)) for job in jobs + targets})
        await update_needrun(*arguments, **options)
        if dag.workflow.is_main_process and any(map(dag.needrun, jobs)):
            _announce(stale if explain else {}, dag)

    async def check_clock(job: Any, outputs: Any) -> None:
        # An archive from another time zone can hold inputs that are dated in the future.
        if not is_ours(job):
            await check_output_mtime(job, outputs)

    dag.update_needrun, dag.check_output_mtime = update, check_clock


def _stale(jobs: list[Any], dag: Any) -> dict[Any, str]:
    records = {job: Record.read(record_file(job.log[0])) for job in jobs}
    spare = in_work({k: v for one in records.values() if one for k, v in one.outputs.items()})
    version_of = software.pinned_for_conda().get if uses_conda(dag.workflow) else software.installed

    def reason(job: Any) -> str | None:
        if not (record := records[job]):
            made = any(Path(output).exists() for output in job.output)
            return "no job record was found" if made else None
        try:
            inputs, outputs = checksums(job.input, spare), checksums(job.output, spare)
        except OSError as error:  # left to the job, so that only its own part fails
            return f"{error.filename} cannot be read"
        now = Record.planned(_script(job), dict(job.params.items()), inputs)
        return why_stale(record, replace(now, outputs=outputs), version_of)

    return {job: why for job in jobs if (why := reason(job))}


def _announce(stale: dict[Any, str], dag: Any) -> None:
    workflow = dag.workflow
    if workflow.executor_plugin and not workflow.dryrun and not workflow.touch:
        check_software(workflow)
        if workflow.dag_settings.allowed_rules and any(
            "results/audit/manifest.json" in job.output for job in dag.needrun_jobs()
        ):
            raise WorkflowError(
                "The manifest vouches for every result, so --allowed-rules cannot be used with it."
            )
    results = defaultdict(list)
    for job, why in stale.items():
        # Jobs that follow one that runs anyway need no line of their own.
        if not dag.reason(job).updated_input_run or "its job wrote" in why:
            results[why].append(job.output[0])
    for why, names in sorted(results.items()):
        more = f" and {len(names) - 1} more" if len(names) > 1 else ""
        logger.warning(f"Out of date: {min(names)}{more}, because {why}.")
    if workflow.touch:
        logger.warning("--touch only changes dates, so the next run still makes these results.")
