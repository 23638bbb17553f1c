"""Turns a tree into a pydantic model, and pydantic's errors into problems in the user's words."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.language.messages import Message
from checker.model.problems import Fault, Problem, suggestion
from checker.reading import limits
from checker.reading.located import LocatedDict, locate

ValidatedModel = TypeVar("ValidatedModel", bound=BaseModel)

# For each of pydantic's errors of range: our message, and the name of the bound in its context.
_RANGE_ERRORS = {
    "greater_than": ("error.must_exceed", "gt"),
    "greater_than_equal": ("error.at_least", "ge"),
    "less_than_equal": ("error.at_most", "le"),
}
# Our message for each of pydantic's errors that needs no values.
_PLAIN_ERRORS = {
    "missing": "error.missing",
    "model_type": "error.expected_mapping",
    "dict_type": "error.expected_mapping",
    "list_type": "error.expected_list",
    "string_type": "error.expected_text",
    "too_short": "error.empty",
}
_KEYS_THAT_NEED_A_UNIT = ("length", "failure_rate", "repair_time", "diameter", "demand")


def validate(
    model: type[ValidatedModel], tree: LocatedDict, problems: list[Problem]
) -> ValidatedModel | None:
    """Build a model from a tree. If that fails, add the faults to `problems` and return None."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        for details in error.errors(include_url=False)[: limits.PROBLEMS]:
            problems.append(Problem(locate(tree, details["loc"]), _explain(model, details)))
        return None


def salvage(model: type[ValidatedModel], tree: LocatedDict) -> ValidatedModel | None:
    """Build a model without the values that it refuses, so that further faults can be looked for.

    The refused values are deleted from the tree. The result is None if the rest is not enough.
    """
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        for details in error.errors(include_url=False):
            _delete_key(tree, details["loc"])
    return validate(model, tree, problems=[])


def keys_of(model: type[BaseModel]) -> list[str]:
    """Return the keys that a file may use for a model."""
    return [field.alias or name for name, field in model.model_fields.items()]


def _delete_key(tree: LocatedDict, path: Sequence[str | int]) -> None:
    """Delete the key at the end of a path, if the tree has it. An item of a list stays."""
    *steps, key = path if path else [""]
    with suppress(LookupError, TypeError):
        holder: Any = tree
        for step in steps:
            holder = holder[step]
        if isinstance(holder, dict):
            del holder[key]


def _explain(model: type[BaseModel], details: ErrorDetails) -> Message:
    """Put one of pydantic's errors into the user's words."""
    error_type = details["type"]
    context = details.get("ctx", {})
    given = details["input"]
    if error_type == "extra_forbidden":
        *parent_path, unknown_key = details["loc"]
        return _explain_unknown_key(str(unknown_key), _keys_allowed_at(model, parent_path))
    if given is None:
        return Message("error.empty")
    # Our own validators raise a Fault, which has its message already.
    cause = context.get("error")
    if isinstance(cause, Fault):
        return cause.message
    if error_type in _RANGE_ERRORS:
        message_key, bound_name = _RANGE_ERRORS[error_type]
        return Message(message_key, value=given, bound=context[bound_name])
    if error_type == "too_long":
        return Message("error.too_many", most=context["max_length"])
    if error_type == "literal_error" and isinstance(given, str):
        # Pydantic gives the choices as one text, "'a', 'b' or 'c'", so every other piece is one.
        choices = context["expected"].split("'")[1::2]
        return Message("error.unknown_value", value=given, hint=suggestion(given, choices))
    return Message(_PLAIN_ERRORS.get(error_type, "error.expected_text"))


def _explain_unknown_key(key: str, known: list[str]) -> Message:
    # YAML reads {length_km: 1,5} as a length of 1 and a key "5".
    if key.isdigit():
        return Message("error.comma_in_braces")
    with_units = [name for name in known if name.startswith(f"{key}_")]
    if key in _KEYS_THAT_NEED_A_UNIT and with_units:
        return Message("error.key_needs_unit", keys=with_units)
    return Message("error.unknown_key", hint=suggestion(key, known))


def _keys_allowed_at(model: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    """Return the keys of the nested model that a path leads to."""
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            model = next(_models_in(model.model_fields[step].annotation), model)
    return keys_of(model)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """Yield the models that a type is made of, such as Pipe for `list[Pipe] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
