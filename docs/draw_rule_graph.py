"""Rewrite the README's Mermaid flowchart from the default workflow's own rule graph.

Run as ``sh envs/run python docs/draw_rule_graph.py``.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
README = PROJECT / "README.md"

Edges = set[tuple[str, str]]

_BLOCK = re.compile(r"(?<=```mermaid\n).*?(?=```)", re.DOTALL)
_SPACING = '%%{init: {"flowchart": {"nodeSpacing": 20, "rankSpacing": 28, "padding": 6}}}%%'
# A rule is tinted by its verb.
_TINTS = {"draw": "#d9f1ea", "judge|write": "#fbf0d9", "": "#d9eaf3"}


def rule_edges() -> Edges:
    """Each rule of the default run, paired with each rule that reads its output."""
    with tempfile.TemporaryDirectory() as empty:
        options = ["--rulegraph", "--snakefile", str(PROJECT / "Snakefile"), "--directory", empty]
        command = [sys.executable, "-m", "snakemake", *options]
        dot = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', dot))
    return {(names[first], names[second]) for first, second in re.findall(r"(\d+) -> (\d+)", dot)}


def compacted(edges: Edges, papers: list[str]) -> Edges:
    """One node for the papers' rules of each verb, and no edge that a longer path implies."""

    def general(rule: str) -> str:
        return re.sub(f"({'|'.join(papers)}).*", "PAPER", rule)

    kept = {(general(a), general(b)) for a, b in edges if b != "all" and general(a) != general(b)}
    for edge in sorted(kept):
        if edge[1] in _downstream(edge[0], kept - {edge}):
            kept.remove(edge)
    return kept


def flowchart(edges: Edges) -> str:
    """The graph as Mermaid text."""
    lines = [_SPACING, "flowchart TD", *(f"  {a} --> {b}" for a, b in sorted(edges))]
    rules = sorted({rule for edge in edges for rule in edge})
    for number, (verbs, tint) in enumerate(_TINTS.items()):
        members = [rule for rule in rules if re.match(verbs, rule)]
        rules = [rule for rule in rules if rule not in members]
        lines.append(f"  classDef kind{number} fill:{tint},stroke:#8c8c8c,color:#222")
        lines.append(f"  class {','.join(members)} kind{number}")
    return "\n".join(lines) + "\n"


def current_readme() -> str:
    """The README's text, with its flowchart up to date."""
    papers = [file.stem for file in sorted((PROJECT / "config/papers").glob("*.yaml"))]
    chart = flowchart(compacted(rule_edges(), papers))
    text, blocks = _BLOCK.subn(chart, README.read_text(encoding="utf-8"))
    if blocks != 1:
        raise ValueError(f"README.md must have one ```mermaid block, but has {blocks}.")
    return text


def _downstream(rule: str, edges: Edges) -> set[str]:
    reached = {rule}
    while new := {second for first, second in edges if first in reached} - reached:
        reached |= new
    return reached


if __name__ == "__main__":
    README.write_text(current_readme(), encoding="utf-8")
