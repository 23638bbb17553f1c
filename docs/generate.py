"""Writes the reference pages from the catalogues, the models and the rulesets: `make docs`."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel

from checker import catalogue
from checker.language.messages import in_words
from checker.model import bounds, facility, hydraulics, network, operations, project, ruleset
from checker.reading.tables.files import TableFile
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.report.terminal.ruleset_text import dates_of_force
from checker.rules.loading import load_ruleset

NOTICE = "<!-- Written by docs/generate.py. Run `make docs` and do not edit. -->\n\n"
ABOUT_RULESETS = """# Rulesets

A `binding` limit is stated by the norm, and a `derived` one was computed from it by researchers.
Provenance is `text` where the limit was read in a copy of the norm, and `quoted` where it comes
from a paper or another source. A manual entry is a topic of the norm whose figure is not at hand:
the report shows the project's value, and asks the auditor to compare. `vodonorm rules show ID`
prints the limits and conditions.
"""
SECTIONS = {
    "Project": project.Project,
    "`network`": network.Network,
    "A row of `network.pipes`": network.Pipe,
    "A row of `network.nodes`": network.Node,
    "A row of `network.towers`": network.Tower,
    "A row of `network.pumps`": network.Pump,
    "A row of `network.consumers`": network.Consumer,
    "A row of `network.valves`": network.Valve,
    "An entry of `materials`": network.Material,
    "A facility": facility.Facility,
    "A part": facility.Part,
    "`hydraulics`": hydraulics.Hydraulics,
    "A season": hydraulics.Season,
    "`operations`": operations.Operations,
    "A row of `operations.inventory`": operations.Asset,
    "A row of `operations.zones`": operations.Zone,
    "`remedies`": bounds.Bounds,
    "A table in a file": TableFile,
    "Ruleset": ruleset.RulesetFile,
    "A rule": ruleset.Rule,
    "A rule's example": ruleset.Example,
}


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A Markdown table."""
    lines = [headers, ["---"] * len(headers), *rows]
    return "".join(f"| {' | '.join(in_words(cell, 'en') for cell in line)} |\n" for line in lines)


def keys_of(model: type[BaseModel]) -> str:
    """A model's keys, with their meanings and defaults."""
    rows = []
    for name, field in model.model_fields.items():
        default = "needed" if field.is_required() else field.default
        if field.default_factory or default is None or default in ("", [], {}):
            default = ""
        shown = (
            ", ".join(in_words(v, "en") for v in default) if isinstance(default, list) else default
        )
        rows.append([f"`{field.alias or name}`", field.description, shown])
    return table(["Key", "Meaning", "Default"], rows)


def keys_page() -> str:
    """Every key of a project and of a ruleset."""
    sections = "".join(f"\n## {title}\n\n{keys_of(model)}" for title, model in SECTIONS.items())
    return (
        f"# Keys\n\nSee [the project file](project-file.md) for how they work together.\n{sections}"
    )


def catalogues_page() -> str:
    """Indicators, materials and parts."""
    indicators = [
        [
            f"`{key}`",
            f"{x.name['en']} {f'({x.symbol})' * bool(x.symbol)}".strip(),
            "any" if x.everywhere else x.subjects,
            x.formula,
        ]
        for key, x in catalogue.indicators().items()
    ]
    laws = catalogue.Materials({}).laws.items()
    materials = [[f"`{key}`", in_words(x.formula, "en").rstrip(","), x.source] for key, x in laws]
    parts = [
        [f"`{k}`", x.failure_rate_per_h, x.repair_time_h, x.source]
        for k, x in catalogue.parts().items()
    ]
    return (
        "# Catalogues\n"
        f"\n## Materials\n\n{table(['Key', 'Failures per km a year', 'Source'], materials)}"
        f"\n## Parts\n\n{table(['Key', 'Failures an hour', 'Repair, h', 'Source'], parts)}"
        f"\n## Indicators\n\n{table(['Key', 'Name', 'Subjects', 'Formula'], indicators)}"
    )


def rulesets_page() -> str:
    """Each shipped ruleset, with what it leaves to manual checking."""
    page = ABOUT_RULESETS
    for name, path in shipped_rulesets().items():
        written = load_ruleset(path).written
        rows = [
            [
                f"`{r.id}`",
                r.clause,
                r.requirement,
                "**manual**" if r.manual else r.basis,
                r.provenance,
            ]
            for r in written.rules
        ]
        notice = (written.notice or {}).get("en", "")
        about = f"{written.title['en']}; {dates_of_force(written, 'en')}. {notice}"
        page += f"\n## {name}\n\n{about.strip()}\n\n"
        page += table(["Rule", "Clause", "Requirement", "Basis", "Provenance"], rows)
    return page


def pages() -> dict[Path, str]:
    """Each generated file with its content."""
    made = {"keys": keys_page(), "catalogues": catalogues_page(), "rulesets": rulesets_page()}
    return {Path(__file__).with_name(f"{name}.md"): NOTICE + text for name, text in made.items()}


if __name__ == "__main__":
    for file, content in pages().items():
        file.write_text(content, "utf-8")
