"""A result or a comparison as one HTML file, for the screen or for the PDF."""

import re
from functools import cache, partial
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from checker.model.result import Result
from checker.report.comparison import VariantComparison
from checker.report.drawing import network_map
from checker.report.groups import VERDICTS, by_rule, counts_by_basis, worst_groups
from checker.report.html.page_data import MOST_FINDINGS, page_data
from checker.report.sections import (
    blocks,
    calculation,
    compared,
    log,
    network,
    pictures,
    reading,
    remedies,
)
from checker.report.terminal.ruleset_text import dates_of_force
from checker.report.words import FRAGILE_FACTOR, SIGNS, Words
from checker.resources import TEMPLATES

# The rows of a table, and of all the rules together. The workbook has the rest.
_ROWS = {True: 20, False: 100}
_FINDINGS = {True: 130, False: 1500}


def _with_code(text: str) -> Markup:
    """Text with its `keys` set apart. Everything is escaped first."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["prose"] = _with_code
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.globals |= {"VERDICTS": VERDICTS, "SIGNS": SIGNS, "outline": network_map.outline}
    return environment


def page(document: Result | VariantComparison, for_print: bool) -> str:
    """The whole document, with its styles, pictures and script inside it."""
    if isinstance(document, VariantComparison):
        words = Words(document.results[0])
        template, content = "comparison", compared.content(document, words)
    else:
        words = Words(document)
        template, content = "report", _report_content(words, for_print)
    shared = {
        "t": words,
        "result": words.result,
        "for_print": for_print,
        "most_rows": _ROWS[for_print],
    }
    return _environment().get_template(f"{template}.html.j2").render(shared | content)


def _report_content(words: Words, for_print: bool) -> dict[str, Any]:
    result = words.result
    groups = by_rule(result)
    drawn = network_map.NetworkMap(result.network) if result.network else None
    many = sum(len(group.findings) > 1 for group in groups)
    return {
        "groups": groups,
        "failing": worst_groups(groups, "fail"),
        "unchecked": worst_groups(groups, "not_checked"),
        "manual": [group for group in groups if any(v == "manual" for v, _ in group.counts)],
        "counts": counts_by_basis(result),
        "most_findings": min(_ROWS[for_print] // 2, max(2, _FINDINGS[for_print] // max(1, many))),
        "dates": {
            ruleset.id: dates_of_force(ruleset, result.language) for ruleset in result.rulesets
        },
        "map": drawn and pictures.verdict_map(words, drawn),
        "zone_maps": pictures.zone_maps(words, drawn) if drawn else [],
        "schematic": drawn and drawn.is_schematic,
        "network_facts": network.facts(words),
        "network_charts": pictures.supply_charts(words),
        "network_tables": network.tables(words),
        "chains": blocks.chains(words),
        "station_charts": pictures.station_charts(words),
        "block_tables": blocks.tables(words),
        "zone_grid": log.zone_grid(words),
        "log_charts": pictures.log_charts(words),
        "log_tables": log.tables(words),
        "quality": log.quality(words),
        "reading": reading.table(words),
        "assumptions": reading.other_assumptions(words),
        "plan": remedies.plan_table(words),
        "side_effects": partial(remedies.side_effects, words),
        "fragile_factor": FRAGILE_FACTOR,
        "calculation": list(calculation.workings(words)),
        "data": None if for_print else page_data(words, groups, drawn),
        "all_searchable": len(result.findings) <= MOST_FINDINGS,
    }
