"""Writes the reference pages from the catalogues, the models and the rulesets: `make docs`."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from checker import catalogue
from checker.language.messages import in_words
from checker.model import (
    facility,
    fire,
    hydraulics,
    manual_checks,
    named_events,
    network,
    operations,
    project,
    remedies,
    ruleset,
)
from checker.reading.tables.files import TableFile
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.report.terminal.ruleset_text import dates_of_force
from checker.rules.loading import load_ruleset

NOTICE = "<!-- Written by docs/generate.py. Run `make docs` and do not edit. -->\n\n"
ABOUT_RULESETS = """# Rulesets

A `binding` limit is stated by the norm, and a `derived` one was computed from it by researchers.
Provenance is `text` where the limit was read in a copy of the norm, and `quoted` where it comes
from a paper or another source. A manual entry is a topic of the norm whose figure is not at hand:
the report shows the project's value, and [the auditor answers it](auditor.md#manual-entries).
`vodonorm rules show ID` prints the limits and conditions.
"""
# The headings of the page of keys, each with the model that it describes.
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
    "`fire`": fire.Fire,
    "A row of `fire.hydrants`": fire.Hydrant,
    "A row of `events`": named_events.NamedEvent,
    "A row of `manual_checks`": manual_checks.ManualCheck,
    "`operations`": operations.Operations,
    "A row of `operations.inventory`": operations.Asset,
    "A row of `operations.zones`": operations.Zone,
    "`remedies`": remedies.Bounds,
    "A table in a file": TableFile,
    "Ruleset": ruleset.RulesetFile,
    "A rule": ruleset.Rule,
    "A rule's example": ruleset.Example,
}


def markdown_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a Markdown table, with each cell in English."""
    text = ""
    for row in [headers, ["---"] * len(headers), *rows]:
        cells = [in_words(cell, "en") for cell in row]
        text += f"| {' | '.join(cells)} |\n"
    return text


def keys_page() -> str:
    """Return the page of every key of a project and of a ruleset."""
    page = "# Keys\n\nSee [the project file](project-file.md) for how they work together.\n"
    for title, model in SECTIONS.items():
        page += f"\n## {title}\n\n{keys_table(model)}"
    return page


def keys_table(model: type[BaseModel]) -> str:
    """Return a table of a model's keys, with their meanings and defaults."""
    rows = [
        [f"`{field.alias or name}`", field.description, default_in_words(field)]
        for name, field in model.model_fields.items()
    ]
    return markdown_table(["Key", "Meaning", "Default"], rows)


def default_in_words(field: FieldInfo) -> str:
    """Return a key's default, "needed" if it must be given, or nothing if its default is empty."""
    if field.is_required():
        return "needed"
    if field.default_factory or field.default in (None, "", [], {}):
        return ""
    if isinstance(field.default, list):
        # `in_words` would cut a long list short.
        return ", ".join(in_words(item, "en") for item in field.default)
    return in_words(field.default, "en")


def catalogues_page() -> str:
    """Return the page of materials, parts and indicators."""
    return (
        "# Catalogues\n"
        f"\n## Materials\n\n{materials_table()}"
        f"\n## Parts\n\n{parts_table()}"
        f"\n## Indicators\n\n{indicators_table()}"
    )


def materials_table() -> str:
    rows = []
    for key, law in catalogue.Materials({}).laws.items():
        # A power law's words end with a comma, for the middle of a sentence.
        formula = in_words(law.formula, "en").rstrip(",")
        rows.append([f"`{key}`", formula, law.source])
    return markdown_table(["Key", "Failures per km a year", "Source"], rows)


def parts_table() -> str:
    rows = [
        [f"`{key}`", part.failure_rate_per_h, part.repair_time_h, part.source]
        for key, part in catalogue.parts().items()
    ]
    return markdown_table(["Key", "Failures an hour", "Repair, h", "Source"], rows)


def indicators_table() -> str:
    rows = []
    for key, indicator in catalogue.indicators().items():
        name = indicator.name["en"]
        if indicator.symbol:
            name += f" ({indicator.symbol})"
        subjects = "any" if indicator.everywhere else indicator.subjects
        rows.append([f"`{key}`", name, subjects, indicator.formula])
    return markdown_table(["Key", "Name", "Subjects", "Formula"], rows)


def rulesets_page() -> str:
    """Return the page of each shipped ruleset, with what it leaves to manual checking."""
    page = ABOUT_RULESETS
    for name, path in shipped_rulesets().items():
        written = load_ruleset(path).written
        about = f"{in_words(written.title, 'en')}; {dates_of_force(written, 'en')}."
        if written.notice:
            about += f" {in_words(written.notice, 'en')}"
        page += f"\n## {name}\n\n{about}\n\n{rules_table(written.rules)}"
    return page


def rules_table(rules: Iterable[ruleset.Rule]) -> str:
    rows = []
    for rule in rules:
        basis = "**manual**" if rule.manual else rule.basis
        if rule.manual_without:
            keys = [catalogue.indicators()[name].needs for name in rule.manual_without]
            basis += f"; **manual** without `{'`, `'.join(keys)}`"
        rows.append([f"`{rule.id}`", rule.clause, rule.requirement, basis, rule.provenance])
    return markdown_table(["Rule", "Clause", "Requirement", "Basis", "Provenance"], rows)


def pages() -> dict[Path, str]:
    """Return the content of each generated file by its path."""
    folder = Path(__file__).parent
    return {
        folder / "keys.md": NOTICE + keys_page(),
        folder / "catalogues.md": NOTICE + catalogues_page(),
        folder / "rulesets.md": NOTICE + rulesets_page(),
    }


if __name__ == "__main__":
    for file, content in pages().items():
        file.write_text(content, "utf-8")
