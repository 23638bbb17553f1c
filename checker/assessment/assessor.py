"""One check of one variant of a project."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

from checker.hydraulics.solver import Solver
from checker.language.messages import Language
from checker.model.bounds import Quantity
from checker.model.hydraulics import DEFAULT_ZONE_BAND
from checker.model.project import Project
from checker.model.result import Finding, FindingKey
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.reliability.analysis import Analysis, analyse
from checker.reliability.log.analysis import LogAnalysis
from checker.reliability.network.pressure import zoning
from checker.resources import CATALOGUES
from checker.rules.engine import judge, names_read
from checker.rules.loading import load_ruleset
from checker.rules.ruleset import Ruleset
from checker.rules.stated_limits import strictest_floor


@dataclass
class Assessment:
    """A project with its indicators and findings."""

    project: Project
    analysis: Analysis
    findings: list[Finding]
    # What the plan's steps so far have added, by quantity and by facility or tank.
    added: Mapping[tuple[Quantity, str], float] = field(default_factory=dict)

    @cached_property
    def by_key(self) -> dict[FindingKey, Finding]:
        """Each finding by what makes it the same in another check."""
        return {finding.key: finding for finding in self.findings}

    @cached_property
    def positions(self) -> dict[FindingKey, int]:
        """Each finding's place in the list."""
        return {finding.key: position for position, finding in enumerate(self.findings)}

    @cached_property
    def failing(self) -> list[Finding]:
        """The findings that fail."""
        return [finding for finding in self.findings if finding.verdict == "fail"]


class Assessor:
    """Checks variants of one project, which share its rulesets and its log."""

    def __init__(
        self, rulesets: Sequence[Ruleset], solver: Solver, log: LogAnalysis | None
    ) -> None:
        self.rulesets, self.solver, self.log = rulesets, solver, log
        self.baseline = load_ruleset(CATALOGUES / "baseline.yaml")
        self.names_read = names_read(rulesets)

    def assess(self, project: Project, language: Language | None = None) -> Assessment:
        """With no language, only verdicts and what they rest on are worked out."""
        analysis = analyse(project, self.solver, self.log, None if language else self.names_read)
        _add_zones(project, analysis, self.rulesets)
        consumers = analysis.indicators.subjects.get("consumer", [])
        findings = []
        if any(consumer.values.get("served") is False for consumer in consumers):
            basic = judge([self.baseline], analysis.indicators, language)
            findings = [finding for finding in basic if finding.verdict == "fail"]
        return Assessment(
            project, analysis, findings + judge(self.rulesets, analysis.indicators, language)
        )


def _add_zones(project: Project, analysis: Analysis, rulesets: Sequence[Ruleset]) -> None:
    """A consumer's zone of reliability is drawn against a rule's limit, and rules may read it."""
    hydraulics, indicators, notes = project.hydraulics, analysis.indicators, analysis.notes
    if hydraulics is None:
        return
    facts = indicators.system.values
    limit = strictest_floor("consumer", zoning.INDICATOR, facts, rulesets)
    if limit is None:
        fallback = _zone_ruleset()
        if (limit := strictest_floor("consumer", zoning.INDICATOR, facts, [fallback])) is None:
            return
        notes.assume("assume.zone_limit", value=limit, title=fallback.written.title)
    if (band := hydraulics.zone_band) is None:
        band = DEFAULT_ZONE_BAND
        notes.assume("assume.zone_band", percent=100 * band)
    zoning.add_zones(indicators.subjects["consumer"], limit, band)


@cache
def _zone_ruleset() -> Ruleset:
    """Zones are drawn against its limit where the project's own rulesets state none."""
    return load_ruleset(shipped_rulesets()["dushin"])
