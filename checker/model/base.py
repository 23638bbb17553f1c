"""The base of every part of a project or a ruleset."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from checker.language.messages import LANGUAGES, Language
from checker.model.problems import Fault

# Marks a field that may be given as a table: a list of rows, or a file.
TABLE: dict[str, Any] = {"table": True}
# Each entry: a key, the key that the program works with, and the factor between them.
OtherUnits = tuple[tuple[str, str, float], ...]


class Strict(BaseModel):
    """Refuses unknown keys, and converts keys that carry another unit."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    other_units: ClassVar[OtherUnits] = ()

    @model_validator(mode="after")
    def _convert_units(self) -> Self:
        fields = self.__dict__
        for other_key, own_key, factor in self.other_units:
            if fields[other_key] is None:
                continue
            if fields[own_key] is not None:
                raise Fault("error.both_keys", first=other_key, second=own_key)
            fields[own_key] = fields[other_key] * factor
            fields[other_key] = None
            self.model_fields_set.add(own_key)
        return self

    def with_changes(self, **changes: object) -> Self:
        """Return a copy with some fields changed. The new values are not validated."""
        return self.model_copy(update=changes)

    def but(self, **changes: object) -> Self:
        """Do as `with_changes` does. Programs may call it on a `Project` by this released name."""
        return self.with_changes(**changes)


def _in_every_language(value: object) -> object:
    return dict.fromkeys(LANGUAGES, value) if isinstance(value, str) else value


# A text for readers: one string for all languages, or one for each.
Text = Annotated[
    dict[Language, str],
    Field(min_length=1),
    BeforeValidator(_in_every_language, json_schema_input_type=str | dict[Language, str]),
]
