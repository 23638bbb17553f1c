"""Located data to a model, with pydantic's errors put into the user's words."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import reduce
from operator import getitem
from typing import Any, TypeVar, cast, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.language.messages import Message
from checker.model.problems import Fault, Problem, suggestion
from checker.reading import limits
from checker.reading.located import LocatedDict, locate

Model = TypeVar("Model", bound=BaseModel)

_BOUNDS = {
    "greater_than": ("error.must_exceed", "gt"),
    "greater_than_equal": ("error.at_least", "ge"),
    "less_than_equal": ("error.at_most", "le"),
}
_SHAPES = {
    "missing": "error.missing",
    "model_type": "error.expected_mapping",
    "dict_type": "error.expected_mapping",
    "list_type": "error.expected_list",
    "string_type": "error.expected_text",
    "too_short": "error.empty",
}


def validate(model: type[Model], tree: LocatedDict, problems: list[Problem]) -> Model | None:
    """The model, or None once its faults have joined `problems`."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        for details in error.errors(include_url=False)[: limits.PROBLEMS]:
            problems.append(Problem(locate(tree, details["loc"]), _message(model, details)))
        return None


def salvage(model: type[Model], tree: LocatedDict) -> Model | None:
    """The model without the values that it refuses, so that further faults can be looked for."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        for details in error.errors(include_url=False):
            *steps, last = details["loc"] or [""]
            with suppress(LookupError, TypeError):
                if isinstance(holder := reduce(getitem, steps, cast(Any, tree)), dict):
                    del holder[last]
    return validate(model, tree, [])


def keys_of(model: type[BaseModel]) -> list[str]:
    """The keys that a file may use for a model."""
    return [field.alias or name for name, field in model.model_fields.items()]


def _message(model: type[BaseModel], details: ErrorDetails) -> Message:
    kind, context, given = details["type"], details.get("ctx", {}), details["input"]
    if kind == "extra_forbidden":
        return _unknown_key(str(details["loc"][-1]), _keys_at(model, details["loc"][:-1]))
    if given is None:
        return Message("error.empty")
    if isinstance(context.get("error"), Fault):
        message: Message = context["error"].message
        return message
    if kind in _BOUNDS:
        key, bound = _BOUNDS[kind]
        return Message(key, value=given, bound=context[bound])
    if kind == "too_long":
        return Message("error.too_many", most=context["max_length"])
    if kind == "literal_error" and isinstance(given, str):
        hint = suggestion(given, context["expected"].split("'")[1::2])
        return Message("error.unknown_value", value=given, hint=hint)
    return Message(_SHAPES.get(kind, "error.expected_text"))


def _unknown_key(key: str, known: list[str]) -> Message:
    if key.isdigit():
        return Message("error.comma_in_braces")
    with_units = [name for name in known if name.startswith(f"{key}_")]
    if key in ("length", "failure_rate", "repair_time", "diameter", "demand") and with_units:
        return Message("error.key_needs_unit", keys=with_units)
    return Message("error.unknown_key", hint=suggestion(key, known))


def _keys_at(model: type[BaseModel], path: Sequence[str | int]) -> list[str]:
    for step in path:
        if isinstance(step, str) and step in model.model_fields:
            model = next(_models_in(model.model_fields[step].annotation), model)
    return keys_of(model)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
