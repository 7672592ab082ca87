"""The tables of config/README.md, from the schema."""

import json


def key_list(schema):
    """Markdown with a section for each top-level key: the user's first, then the papers'."""
    parts = schema["properties"]
    first = ["papers", "sites", "networks", "sweeps", *parts["papers"]["items"]["enum"]]
    sections = []
    for key in dict.fromkeys([*first, *parts]):
        sections.append(f"\n## `{key}`\n\n{_meaning(key, parts[key])}\n")
        if rows := list(_rows(parts[key])):
            sections.append("\n| Key | Meaning |\n|---|---|\n" + "".join(rows))
    return "".join(sections)


def _rows(schema, prefix="", seen=None):
    seen = {} if seen is None else seen
    for part, step in (("additionalProperties", "<name>."), ("items", "<n>.")):
        if isinstance(schema.get(part), dict):
            yield from _rows(schema[part], prefix and prefix + step, seen)
    for name, child in schema.get("properties", {}).items():
        key = prefix + name
        # Keys that a YAML anchor repeats are listed once.
        twin = seen.setdefault(id(child["properties"]), key) if "properties" in child else key
        also = "" if twin == key else f" Keys as for `{twin}`."
        yield f"| `{key}` | {_meaning(key, child)}{also} |\n"
        if not also:
            yield from _rows(child, f"{key}.", seen)


def _meaning(key, schema):
    assert schema.get("description"), f"{key} has no description in the schema"
    text = " ".join(schema["description"].split()).replace("|", r"\|")
    if schema.get("default") not in (None, {}, [], ""):
        text += f" Default `{json.dumps(schema['default']).strip(chr(34))}`."
    return text
