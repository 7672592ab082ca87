"""The reviewer's report: one page that needs nothing outside its folder."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import jinja2

from marinepop import __version__
from marinepop.audit.answer_sections import answer_section
from marinepop.audit.attachments import Attachments
from marinepop.audit.claims_table import read_claims
from marinepop.audit.paper_sections import paper_section

TEMPLATES = Path(__file__).with_name("templates")

STATUS_NAMES = {
    "reproduced": "Reproduced",
    "within_rounding": "Within rounding",
    "differs": "Differs",
    "needs_data": "Needs data",
}


def write_report(
    page: Path,
    *,
    claims_file: Path,
    findings: Sequence[str],
    project: Path,
    papers: Sequence[str],
    sites: Sequence[str],
    networks: Sequence[str],
    origins: Mapping[str, Mapping[str, Any]],
    departures: Sequence[tuple[str, Any, Any]],
    user_files: Mapping[str, Sequence[str]],
) -> None:
    """Write results/audit/index.html, and copy beside it every file that it shows."""
    attachments = Attachments(page, project)
    results, files = attachments.results, [Path(file) for file in findings]
    claims = read_claims(claims_file)

    def answers(topic: str, folders: Sequence[Path]) -> list[Any]:
        return [answer_section(topic, folder, files, attachments) for folder in folders]

    seasonal = [file.parent for file in files if file.match("networks/*/seasonal/summary.json")]
    sweeps = [file.parent for file in files if file.match("sweeps/*/sweep.nc")]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["status_names"] = STATUS_NAMES
    environment.filters["setting"] = lambda value: json.dumps(value, ensure_ascii=False)
    html = environment.get_template("index.html").render(
        version=__version__,
        papers=[paper_section(paper, claims, files, origins, attachments) for paper in papers],
        sites=answers("site", [results / "sites" / site for site in sites]),
        networks=answers("network", [results / "networks" / network for network in networks]),
        seasonal=answers("seasonal", seasonal),
        sweeps=answers("sweep", sweeps),
        departures=departures,
        user_files=user_files,
    )
    page.write_text(html, encoding="utf-8", newline="\n")
