"""Gathers what a report shows besides the findings: their basis, and the network's weak points."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from checker import catalogue
from checker.assessment.assessor import Assessment, Assessor
from checker.language.messages import Language, Message
from checker.model.account import Entry, as_code
from checker.model.details import Block, LogDetails, NetworkDetails
from checker.model.project import Notes, Project
from checker.model.result import RulesetSummary
from checker.reliability.facilities import FACTS_FOR_RULES, block_of
from checker.reliability.network.details import network_details
from checker.reliability.system import PROJECT_FACTS
from checker.rules.summary import summarise, warn_of_dates


@dataclass
class Explanation:
    """What a reader needs in order to understand the findings and to sign them."""

    # Every assumption and warning, in the order in which a report lists them.
    notes: Notes
    # What became of each part of the input.
    account: list[Entry]
    rulesets: list[RulesetSummary]
    file_hashes: dict[Path, str]
    blocks: list[Block]
    network: NetworkDetails | None
    log: LogDetails | None
    indicators_read: list[str]


def explain(
    assessor: Assessor, assessment: Assessment, later_notes: Notes, language: Language, today: date
) -> Explanation:
    """Explain the check of the user's own project. A re-check for a remedy needs none of this."""
    project, analysis = assessment.project, assessment.analysis
    account = [*project.origin.account.entries, *_facts_that_no_rule_reads(assessor, project)]

    # The first page shows only the first warnings. So a repealed norm comes straight after the
    # gravest warning on the input, however many more of those there are.
    notes = _notes_on_input(account)
    on_dates = Notes()
    warn_of_dates(list(assessor.rulesets), today, on_dates)
    notes.warnings[1:1] = on_dates.warnings
    if not assessor.rulesets:
        notes.warn("warn.no_rulesets")
    notes.extend(project.origin.notes)
    notes.extend(analysis.notes)
    if assessor.log:
        notes.extend(assessor.log.notes)
    notes.extend(later_notes)
    network = _explain_network(assessment, notes)
    for name, assumption in analysis.indicators.assumed.items():
        if name in assessor.names_read:
            notes.assumptions.append(assumption)

    file_hashes = dict(project.origin.hashes)
    for ruleset in assessor.rulesets:
        file_hashes |= ruleset.files

    rulesets = list(assessor.rulesets)
    if any(finding.ruleset == assessor.baseline.id for finding in assessment.findings):
        rulesets.insert(0, assessor.baseline)

    return Explanation(
        notes=notes,
        account=account,
        rulesets=[summarise(ruleset, project.category, language) for ruleset in rulesets],
        file_hashes=file_hashes,
        blocks=[block_of(equipment) for equipment in analysis.equipment],
        network=network,
        log=assessor.log.details if assessor.log else None,
        indicators_read=[name for name in catalogue.indicators() if name in assessor.names_read],
    )


def _notes_on_input(account: list[Entry]) -> Notes:
    """Warn of the input that could change a verdict, and list what else was not used."""
    unread = [entry.sentence for entry in account if entry.fate == "unread"]
    ambiguous = [entry.sentence for entry in account if entry.fate == "doubtful"]
    harmless = [entry.sentence for entry in account if entry.fate in ("set_aside", "left_out")]
    return Notes(assumptions=harmless, warnings=unread + ambiguous)


def _facts_that_no_rule_reads(assessor: Assessor, project: Project) -> list[Entry]:
    """Account for the stated keys that only a rule can use, where no applied rule does."""
    stated = [key for key in PROJECT_FACTS if getattr(project, key) is not None]
    for facility in project.facilities:
        stated += [key for key in FACTS_FOR_RULES if key in facility.model_fields_set]
    unused = [key for key in stated if key not in assessor.names_read]
    if not unused:
        return []
    project_file = next((path.name for path in project.origin.hashes), project.name)
    return [Entry("left_out", project_file, Message("account.no_rule_reads", keys=as_code(unused)))]


def _explain_network(assessment: Assessment, notes: Notes) -> NetworkDetails | None:
    """Find the network's map and cuts, and the causes behind the consumers that fail."""
    analysis = assessment.analysis
    if analysis.network is None:
        return None
    failing_consumers: defaultdict[str, set[str]] = defaultdict(set)
    for finding in assessment.failing:
        is_computed = finding.by_auditor != "verdict"
        if is_computed and finding.subject == "consumer" and finding.id and finding.indicator:
            failing_consumers[finding.indicator].add(finding.id)
    weakest = analysis.indicators.system.values.get("weakest_consumer")
    return network_details(assessment.project, analysis.network, weakest, failing_consumers, notes)
