"""A quieter terminal for the `marinepop` command. Snakemake's log file still gets everything."""

import logging
import os
from typing import Any

from snakemake.logging import logger
from snakemake_interface_logger_plugins.common import LogEvent


def show_progress_only(workflow: Any) -> None:
    """Leave progress, warnings and errors, and hide each job's files."""
    if not os.environ.pop("MARINEPOP_PROGRESS_ONLY", None) or workflow.output_settings.verbose:
        return

    def is_shown(record: logging.LogRecord) -> bool:
        event, text = getattr(record, "event", None), str(record.msg)
        if not workflow.executor_plugin or workflow.dryrun:  # the lists are what was asked for
            return event != LogEvent.WORKFLOW_STARTED
        # A local job has already said why it failed, in its own words.
        if event == LogEvent.JOB_ERROR or text.startswith("RuleException:\nCalledProcessError"):
            return not workflow.local_exec
        return (
            record.levelno >= logging.WARNING
            or event == LogEvent.PROGRESS
            or text.startswith(("Nothing to be done", "Creating conda environment"))
        )

    for handler in logger.handlers:
        if not isinstance(handler, logging.FileHandler):
            handler.addFilter(is_shown)
