"""The check itself: a project to its indicators, and those to findings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from checker import catalogue
from checker.assessment.critical import CriticalFailures, find_critical_failures
from checker.assessment.reliability_zones import add_reliability_zones
from checker.hydraulics.solver import Solver
from checker.language.messages import Language, Message
from checker.model.indicators import Indicators
from checker.model.project import Project
from checker.model.remedies import Quantity, RemedyKind
from checker.model.result import Finding, FindingKey, Overall
from checker.reliability.analysis import EVENTS, Analysis, analyse, analyse_facilities
from checker.reliability.log.analysis import LogAnalysis
from checker.resources import CATALOGUES
from checker.rules.engine import judge, names_read, overall
from checker.rules.loading import load_ruleset
from checker.rules.ruleset import Ruleset
from checker.rules.stated_limits import strictest_floor


@dataclass
class Assessment:
    """A project with its indicators and findings."""

    project: Project
    analysis: Analysis
    findings: list[Finding]
    # What the plan's remedies have added so far, by quantity and by facility or tank.
    added: Mapping[tuple[Quantity, str], float] = field(default_factory=dict)
    # The IDs of the links and the nodes that they have added.
    new_links: frozenset[str] = frozenset()
    new_nodes: frozenset[str] = frozenset()

    @cached_property
    def by_key(self) -> dict[FindingKey, Finding]:
        """The findings by their keys, which are the same in the check of any variant."""
        return {finding.key: finding for finding in self.findings}

    @cached_property
    def positions(self) -> dict[FindingKey, int]:
        """The position in `findings` of the finding with each key."""
        return {finding.key: position for position, finding in enumerate(self.findings)}

    @cached_property
    def failing(self) -> list[Finding]:
        """The findings that fail."""
        return [finding for finding in self.findings if finding.verdict == "fail"]

    @cached_property
    def critical(self) -> CriticalFailures:
        """The failures that break a limit each on its own."""
        return find_critical_failures(self.analysis.network, self.analysis.equipment, self.failing)

    @property
    def verdict(self) -> Overall:
        """The verdict on the whole project."""
        return overall(self.findings)


class Assessor:
    """Checks a project, and the variants of it that remedies make.

    All the variants share the rulesets, the outage log, and the solver with what it has solved.
    """

    def __init__(
        self, rulesets: Sequence[Ruleset], solver: Solver, log: LogAnalysis | None
    ) -> None:
        self.rulesets = rulesets
        self.solver = solver
        self.log = log
        # Its one rule, that every consumer has water in normal operation, holds under any norm.
        self.baseline = load_ruleset(CATALOGUES / "baseline.yaml")
        # The indicators and facts that some rule reads.
        self.names_read = names_read(rulesets)
        self._wanted = set(self.names_read)
        self._named_remedies: dict[tuple[str | None, ...], list[RemedyKind] | None] = {}
        for ruleset in (self.baseline, *rulesets):
            for rule, criterion in ruleset.criteria():
                key = (ruleset.id, rule.id, criterion.subject, criterion.indicator)
                self._named_remedies[key] = criterion.remedies
                if criterion.subject == "event":
                    self._wanted.add(EVENTS)

    def remedies_named(self, finding: Finding) -> list[RemedyKind] | None:
        """Return the kinds of remedy that a finding's rule names, or None if it does not say."""
        if finding.by_auditor == "verdict":
            # No check could show that it has been mended.
            return []
        key = (finding.ruleset, finding.rule, finding.subject, finding.indicator)
        return self._named_remedies[key]

    def ruleset_of(self, finding: Finding) -> Ruleset:
        """Return the ruleset that gave a finding."""
        return next(one for one in (*self.rulesets, self.baseline) if one.id == finding.ruleset)

    def name_requirement(self, finding: Finding) -> Message:
        """Return a finding's norm and indicator, by which a sentence names its requirement."""
        ruleset = self.ruleset_of(finding)
        name = catalogue.indicators()[finding.indicator].name if finding.indicator else finding.rule
        return Message("term.requirement", norm=ruleset.short_title, indicator=name)

    def assess(self, project: Project, language: Language | None = None) -> Assessment:
        """Compute a project's indicators, and judge them by the rulesets.

        With no language the check is for its verdicts alone, as a remedy's is. It then gives no
        reasons, and leaves out the costly indicators that no rule reads.
        """
        wanted = None if language else self._wanted
        completed, assumed = self._with_residual_head(project)
        analysis = analyse(completed, self.solver, self.log, wanted)
        analysis.notes.assumptions += assumed
        add_reliability_zones(project, analysis, self.rulesets)
        findings = self._baseline_failures(analysis.indicators, language)
        findings += judge(self.rulesets, analysis.indicators, language)
        return Assessment(project, analysis, findings)

    def _with_residual_head(self, project: Project) -> tuple[Project, list[Message]]:
        """Give a fire with no residual head the one that the rulesets ask for, and say so."""
        fire = project.fire
        if fire is None or fire.residual_head_m is not None or project.hydraulics is None:
            return project, []
        facts = analyse_facilities(project).indicators.system.values
        floors_m = [
            strictest_floor(subject, "fire_head_m", facts, self.rulesets)
            for subject in ("hydrant", "system")
        ]
        head_m = max((floor_m for floor_m in floors_m if floor_m is not None), default=None)
        if head_m is None:
            return project, [Message("assume.no_residual_head")]
        completed = project.with_changes(fire=fire.with_changes(residual_head_m=head_m))
        return completed, [Message("assume.residual_head", metres=head_m)]

    def _baseline_failures(
        self, indicators: Indicators, language: Language | None
    ) -> list[Finding]:
        """Return a failing finding for each consumer that has no water with nothing broken."""
        consumers = indicators.subjects.get("consumer", [])
        if not any(consumer.values.get("served") is False for consumer in consumers):
            return []
        findings = judge([self.baseline], indicators, language)
        return [finding for finding in findings if finding.verdict == "fail"]
