"""Reading the settings and checking the software, with one line for each fault."""

import os
import shlex
import shutil
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from snakemake.exceptions import WorkflowError
from snakemake.logging import logger
from snakemake.settings.types import DeploymentMethod
from snakemake_interface_common.exceptions import ApiError
from snakemake_interface_executor_plugins.settings import ExecMode

from marinepop.errors import InputError
from marinepop.pipeline import software
from marinepop.pipeline.parts import unknown_target
from marinepop.pipeline.project import PROJECT
from marinepop.pipeline.settings import configuration_files, resolve_settings

Result = TypeVar("Result")
_LAUNCHER = shlex.join(["sh", str(PROJECT / "envs/run")])


def is_module(workflow: Any) -> bool:
    """Whether the rules now being read are imported by another workflow."""
    return not workflow.modifier.is_main_snakefile()


def is_main_process(workflow: Any) -> bool:
    """Whether the user started this Snakemake, and not another Snakemake for one of its jobs."""
    return workflow.workflow_settings.exec_mode == ExecMode.DEFAULT


def stop(workflow: Any, message: str) -> NoReturn:
    """End the run with one line."""
    if workflow.included_stack and is_module(workflow):
        raise WorkflowError(f"marinepop: {message}") from None
    print(message, file=sys.stderr, flush=True)
    # Snakemake would print it again, with a traceback.
    logger.addFilter(lambda record: message not in str(record.msg))
    raise ApiError(message) from None


def run_checked(workflow: Any, step: Callable[..., Result], *arguments: Any) -> Result:
    """Run a step of the start-up that may find a fault in the settings."""
    try:
        return step(*arguments)
    except InputError as error:
        stop(workflow, f"Error in the configuration: {error}")


def settings_of(workflow: Any, config: Mapping[str, Any]) -> tuple[dict[str, Any], list[Path]]:
    """The settings of this run, and the files that they come from."""
    given = workflow.config_settings
    if is_module(workflow) or config != given.overwrite_config:  # handed over by another workflow
        return resolve_settings(PROJECT, None, config), configuration_files(PROJECT, None)
    # Snakemake has read the files with YAML's guesses at types, so they are read again.
    settings = resolve_settings(PROJECT, given.configfiles, given.config)
    return settings, configuration_files(PROJECT, given.configfiles)


def uses_conda(workflow: Any) -> bool:
    deployment = workflow.deployment_settings
    return bool(deployment) and DeploymentMethod.CONDA in deployment.deployment_method


def check_software(workflow: Any) -> None:
    """Stop before any job starts, and deletes its earlier results, if none could succeed."""
    if not uses_conda(workflow) and (lacking := software.lacking()):
        stop(
            workflow,
            f"marinepop's packages are not installed here ({', '.join(lacking[:3])}). Put "
            f"`{_LAUNCHER}` before the command, or add --sdm conda.",
        )


def check_command_line(
    workflow: Any, settings: Mapping[str, Any], lacking: Mapping[str, str]
) -> None:
    """Refuse what cannot be done, once Snakemake knows the targets and before it plans jobs.

    `lacking` are the parts that lack a file, each with the reason.
    """
    prepare, untold = workflow._prepare_dag, dict(lacking)

    def prepare_dag(*arguments: Any, **options: Any) -> None:
        if untold and not _makes_all_it_can(workflow):
            stop(workflow, f"Error in the configuration: {next(iter(untold.values()))}")
        for part in list(untold):
            logger.warning(f"Going on without {part}. {untold.pop(part)}")
        targets = map(os.path.normpath, workflow.dag_settings.targets)
        if fault := unknown_target(targets, settings):
            stop(workflow, fault)
        if uses_conda(workflow) and not (shutil.which("conda") or os.getenv("CONDA_EXE")):
            stop(
                workflow,
                "--sdm conda needs conda, which is not on the PATH. Leave it out, and put "
                f"`{_LAUNCHER}` before the command.",
            )
        prepare(*arguments, **options)

    workflow._prepare_dag = prepare_dag


def _makes_all_it_can(workflow: Any) -> bool:
    """Whether this is a real run of everything, which is to go on after a failure."""
    running, chosen = workflow.execution_settings, workflow.dag_settings
    whole = set(chosen.targets) <= {"all"} and not chosen.until and not chosen.omit_from
    return bool(
        running and running.keep_going and whole and not (workflow.dryrun or workflow.touch)
    )


def name_python_plainly() -> None:
    """Snakemake does not quote the interpreter's path, so one with spaces is found by the PATH."""
    if shlex.quote(sys.executable) != sys.executable:
        folder, sys.executable = os.path.split(sys.executable)
        os.environ["PATH"] = os.pathsep.join([folder, os.getenv("PATH", os.defpath)])
