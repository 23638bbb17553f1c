"""A project: the object to check, and the norms to check it against."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr

from checker.language.messages import Language, Message
from checker.model.account import Account
from checker.model.base import TABLE, Strict
from checker.model.facility import Facility
from checker.model.fire import Fire
from checker.model.hydraulics import Hydraulics
from checker.model.manual_checks import ManualCheck
from checker.model.named_events import MOST_EVENTS, NamedEvent
from checker.model.network import Material, Network
from checker.model.operations import Operations
from checker.model.problems import Fault, Place
from checker.model.remedies import Bounds
from checker.model.values import (
    Category,
    Flag,
    Hours,
    Id,
    Listed,
    Positive,
    PositiveCount,
    Share,
    one_of,
    to_names,
    to_whole,
)

FORMAT = 1

to_language = one_of("language")


def _known_format(value: object) -> int:
    if to_whole(value) != FORMAT:
        raise Fault("error.format", value=str(value), known=FORMAT)
    return FORMAT


Format = Annotated[Literal[1], BeforeValidator(_known_format)]
Service = Annotated[Literal["water", "sewerage"], BeforeValidator(one_of("service"))]


@dataclass
class Notes:
    """What a reader of the report must be told besides the findings."""

    assumptions: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def assume(self, key: str, /, **values: object) -> None:
        """Record a default, or a choice made for the user."""
        self.assumptions.append(Message(key, **values))

    def warn(self, key: str, /, **values: object) -> None:
        """Record something that may make the result wrong."""
        self.warnings.append(Message(key, **values))

    def extend(self, other: "Notes") -> None:
        """Add other notes after these."""
        self.assumptions += other.assumptions
        self.warnings += other.warnings


@dataclass
class Origin:
    """Where a project came from, and what was learnt in reading it."""

    folder: Path = field(default_factory=Path)
    hashes: dict[Path, str] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)
    account: Account = field(default_factory=Account)
    rulesets_place: Place = field(default_factory=lambda: Place("rulesets"))
    # Of each row of `manual_checks`, whose faults show only once the rulesets are read.
    answer_places: list[Place] = field(default_factory=list)
    inventory_rows: list[int] = field(default_factory=list)
    # The log as the project gave it: a file with its sheet and columns, or rows.
    log_source: dict[str, Any] | list[dict[str, Any]] = field(default_factory=list)


class Project(Strict):
    """A project with all its tables read."""

    format: Format = Field(1, description="Version of the file format")
    name: Id = Field("", description="The object. Default: the name of the project's folder")
    language: Annotated[Language, BeforeValidator(to_language)] | None = Field(
        None, description="Of reports and messages. Default: the desktop's, or English"
    )
    category: Category | None = Field(None, description="Category of supply")
    population: PositiveCount | None = Field(None, description="People served")
    fire_fighting: Flag | None = Field(None, description="The network serves fire fighting")
    service: Service | None = Field(None, description="Default: what each ruleset is written for")
    disinfection: Flag | None = Field(None, description="Repairs include disinfection. Default: no")
    shut_off_time_h: Hours | None = Field(
        None, description="From finding a failure until its section is shut off"
    )
    mean_demand_m3_per_h: Positive | None = Field(
        None, description="Default: the sum of the network's demands"
    )
    structural_failure_probability: Share | None = Field(
        None, description="Of the whole system, from the structural design"
    )
    rulesets: Annotated[list[str], Listed] = Field([], description="IDs, or paths of YAML files")
    ignore: Annotated[list[Id], BeforeValidator(to_names)] = Field(
        [], description="Names of sheets and columns that are set aside, and not read"
    )
    materials: dict[str, Material] = Field({}, description="Adds to or overrides the catalogue")
    network: Network | None = Field(None, description="Pipes and sources")
    facilities: list[Facility] = Field([], description="In series", json_schema_extra=TABLE)
    hydraulics: Hydraulics | None = Field(None, description="Judge supply by pressure")
    fire: Fire | None = Field(None, description="The design fires")
    events: list[NamedEvent] = Field(
        [], max_length=MOST_EVENTS, description="Such as a power cut", json_schema_extra=TABLE
    )
    manual_checks: list[ManualCheck] = Field(
        [], description="Your answers to manual entries", json_schema_extra=TABLE
    )
    operations: Operations | None = Field(None, description="The outage log")
    remedies: Bounds = Field(default_factory=Bounds, description="Bounds and prices of remedies")

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        """The files that the project was read from, and what was learnt in reading them."""
        return self._origin

    def with_origin(self, origin: Origin) -> Self:
        """Return a copy that remembers the files that it was read from."""
        copy = self.model_copy()
        copy._origin = origin
        return copy
