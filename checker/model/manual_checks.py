"""The `manual_checks` section of a project: the auditor's answers to manual entries."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from checker.model.base import Strict
from checker.model.problems import Fault
from checker.model.values import Id, Listed, one_of, to_remark, to_written_limit

AuditorVerdict = Literal["pass", "fail", "not_applicable"]
Remark = Annotated[str, BeforeValidator(to_remark)]
# It is read once the rule is known, since a time and a share are typed in their own ways.
TypedLimit = Annotated[
    str, BeforeValidator(to_written_limit), WithJsonSchema({"type": ["number", "string"]})
]


class ManualCheck(Strict):
    """An answer to one manual entry. With neither a limit nor a verdict, the entry stays open."""

    ruleset: Id = Field(description="The ruleset's ID")
    rule: Id = Field(description="The ID of one of its manual entries")
    limit: TypedLimit | None = Field(
        None, description="From your own copy of the norm, in the unit of the entry's indicator"
    )
    clause: Id | None = Field(None, description="Where that copy states it")
    verdict: Annotated[AuditorVerdict, BeforeValidator(one_of("verdict"))] | None = Field(
        None, description="`pass`, `fail` or `not_applicable`, in place of a limit"
    )
    note: Remark | None = Field(None, description="Printed with the answer")
    only: Annotated[list[Id], Listed] = Field(
        [], description="The facilities or other subjects that it is for. Default: all"
    )
    requirement: Remark | None = Field(None, description="A reminder for you. It is not read")

    @model_validator(mode="after")
    def _answered_one_way(self) -> Self:
        if self.limit is not None and self.verdict is not None:
            raise Fault("error.both_keys", first="limit", second="verdict")
        return self

    @property
    def is_answered(self) -> bool:
        """Whether it gives a limit or a verdict."""
        return self.limit is not None or self.verdict is not None
