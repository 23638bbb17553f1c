"""Fills the templates, to make one HTML file of a result or a comparison."""

import re
from functools import cache, partial
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from checker.model.result import Result
from checker.report.comparison.charts import comparison_charts
from checker.report.comparison.tables import comparison_tables
from checker.report.comparison.variants import VariantComparison
from checker.report.conclusion import cost_sentence, side_effects
from checker.report.drawing.network_map import NetworkMap, marker_path
from checker.report.findings import VERDICTS, RuleFindings, group_by_rule
from checker.report.html.script_data import MOST_SEARCHABLE_FINDINGS, script_data
from checker.report.sections.appendix import worst_findings_table
from checker.report.sections.blocks import block_chains, facility_tables, station_charts
from checker.report.sections.calculation import worked_calculations
from checker.report.sections.causes import MOST_CAUSES_TOLD, cause_chart, cause_map
from checker.report.sections.events import told_events
from checker.report.sections.fire import fire_facts, hydrant_map, hydrants_table
from checker.report.sections.first_page import first_page
from checker.report.sections.log.charts import log_charts
from checker.report.sections.log.form_13 import form_13_table
from checker.report.sections.log.tables import data_quality_table, log_tables, zone_calendar
from checker.report.sections.network.pictures import supply_charts, verdict_map, zone_maps
from checker.report.sections.network.tables import network_facts, network_tables
from checker.report.sections.plan import (
    MOST_WORKS_LISTED,
    alternatives,
    pipe_totals_table,
    plan_map,
    steps_table,
    works_table,
)
from checker.report.sections.reading import other_assumptions, reading_table
from checker.report.terminal.ruleset_text import dates_of_force
from checker.report.wording import FRAGILE_FACTOR, VERDICT_SIGNS, ReportWording
from checker.resources import TEMPLATES


class _PageCapacity(NamedTuple):
    """How much a page shows. The workbook has the rest."""

    rows_per_table: int
    findings_of_all_rules: int


_PRINT_CAPACITY = _PageCapacity(rows_per_table=20, findings_of_all_rules=130)
_SCREEN_CAPACITY = _PageCapacity(rows_per_table=100, findings_of_all_rules=1500)
_FEWEST_FINDINGS_PER_RULE = 2


def page(document: Result | VariantComparison, for_print: bool) -> str:
    """Return the whole HTML page, with its styles, pictures and scripts inside it.

    The page for print is the one that becomes the PDF. It has fewer rows, and no scripts.
    """
    capacity = _PRINT_CAPACITY if for_print else _SCREEN_CAPACITY
    if isinstance(document, VariantComparison):
        words = ReportWording(document.results[0])
        template = "comparison"
        variables = _comparison_variables(words, document)
    else:
        words = ReportWording(document)
        template = "report"
        variables = _report_variables(words, capacity, for_print)
    variables |= {
        "words": words,
        "result": words.result,
        "for_print": for_print,
        "most_rows": capacity.rows_per_table,
    }
    return _environment().get_template(f"{template}.html.j2").render(variables)


@cache
def _environment() -> Environment:
    """Return Jinja, set to escape all text and to refuse a name that a template was not given."""
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["backticks_as_code"] = _backticks_as_code
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.globals |= {
        "VERDICTS": VERDICTS,
        "VERDICT_SIGNS": VERDICT_SIGNS,
        "FRAGILE_FACTOR": FRAGILE_FACTOR,
        "marker_path": marker_path,
    }
    return environment


def _backticks_as_code(text: str) -> Markup:
    """Escape a text, and then put whatever stands between backticks in a <code> element."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def _comparison_variables(words: ReportWording, comparison: VariantComparison) -> dict[str, Any]:
    """Return what `comparison.html.j2` shows."""
    return {
        "base_variant": comparison.variants[0],
        "variants_with_results": comparison.variants_with_results(),
        "tables": [table for table in comparison_tables(words, comparison) if table.rows],
        "charts": comparison_charts(words, comparison),
    }


def _report_variables(
    words: ReportWording, capacity: _PageCapacity, for_print: bool
) -> dict[str, Any]:
    """Return what `report.html.j2` and its parts show."""
    result = words.result
    groups = group_by_rule(result)
    network_map = NetworkMap(result.network) if result.network else None
    is_on_map = any(cause.links or cause.nodes for cause in result.causes)
    calculations = list(worked_calculations(words))
    findings_per_rule = _findings_per_rule(groups, capacity)
    return {
        # parts/summary
        "first_page": first_page(words, groups),
        "small_map": cause_map(words, network_map, is_small=True) if network_map else None,
        # parts/causes
        "told_causes": [
            (cause, cause_chart(words, cause)) for cause in result.causes[:MOST_CAUSES_TOLD]
        ],
        "cause_map": cause_map(words, network_map, is_small=False)
        if network_map and is_on_map
        else None,
        # parts/plan
        "works_table": works_table(words),
        "most_works": MOST_WORKS_LISTED,
        "plan_cost": cost_sentence(words),
        "pipe_totals_table": pipe_totals_table(words),
        "plan_map": plan_map(words, network_map) if network_map else None,
        "steps_table": steps_table(words),
        "alternatives": alternatives(words),
        "design_advice": _advice_beyond_causes(result),
        "side_effects": partial(side_effects, words),
        # parts/findings
        "rule_groups": groups,
        "findings_per_rule": findings_per_rule,
        "all_searchable": len(result.findings) <= MOST_SEARCHABLE_FINDINGS,
        # parts/network
        "verdict_map": verdict_map(words, network_map) if network_map else None,
        "zone_maps": zone_maps(words, network_map) if network_map else [],
        "are_zones_read": words.is_read("minimum_supply_probability"),
        "map_is_schematic": network_map is not None and network_map.is_schematic,
        "network_facts": network_facts(words, are_read=True),
        "network_charts": supply_charts(words, are_read=True),
        # parts/fire
        "hydrant_map": hydrant_map(words, network_map) if network_map else None,
        "fire_facts": fire_facts(words),
        "hydrants_table": hydrants_table(words),
        # parts/events
        "told_events": told_events(words),
        # parts/blocks
        "block_chains": block_chains(words),
        "station_charts": station_charts(words),
        # parts/operations
        "zone_calendar": zone_calendar(words),
        "log_charts": log_charts(words),
        "log_tables": log_tables(words, are_of_year=True),
        "form_13_table": form_13_table(words),
        "data_quality_table": data_quality_table(words),
        # parts/calculation
        "calculations": [calculation for calculation in calculations if calculation.is_read],
        # parts/grounds
        "reading_table": reading_table(words),
        "assumptions": other_assumptions(words),
        "manual_rules": [group for group in groups if "manual" in group.counts or group.answered],
        "dates_of_force": {
            ruleset.id: dates_of_force(ruleset, result.language) for ruleset in result.rulesets
        },
        # parts/appendix
        "findings_table": worst_findings_table(words, groups, findings_per_rule)
        if for_print
        else None,
        "other_facts": network_facts(words, are_read=False),
        "other_charts": supply_charts(words, are_read=False),
        "long_tables": [
            *network_tables(words),
            *facility_tables(words),
            *log_tables(words, are_of_year=False),
        ],
        "other_calculations": [one for one in calculations if not one.is_read],
        # The scripts
        "script_data": None if for_print else script_data(words, groups, network_map),
    }


def _advice_beyond_causes(result: Result) -> list[str]:
    """Return the advice, but for that on a log where the causes tell of the same outages."""
    return [
        advice.description
        for advice in result.advice
        if not result.causes or result.findings[advice.findings[0]].subject != "zone"
    ]


def _findings_per_rule(groups: list[RuleFindings], capacity: _PageCapacity) -> int:
    """Return how many findings each rule lists: an equal share, and at most half a table."""
    rules_with_several = [group for group in groups if len(group.findings) > 1]
    equal_share = capacity.findings_of_all_rules // max(1, len(rules_with_several))
    return min(capacity.rows_per_table // 2, max(_FEWEST_FINDINGS_PER_RULE, equal_share))
