"""The `events` section of a project."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.model.base import Strict
from checker.model.problems import Fault
from checker.model.values import Hours, Id, Listed, one_of

MOST_EVENTS = 50
LONGEST_EVENT_H = 30 * 24


class NamedEvent(Strict):
    """Several elements that are out of service together, as in a power cut."""

    name: Id = Field(description="Its name in reports")
    hours: Annotated[Hours, Field(le=LONGEST_EVENT_H)] = Field(description="How long it lasts")
    pumps: Annotated[Literal["all"], BeforeValidator(one_of("pumps_out"))] | None = Field(
        None, description="`all`: every pump, pump station and well stops"
    )
    out: Annotated[list[Id], Listed] = Field([], description="IDs of links and facilities")

    @model_validator(mode="after")
    def _takes_something_out(self) -> Self:
        if self.pumps is None and not self.out:
            raise Fault("error.nothing_out")
        return self
