"""JSON Schemas of a project, a ruleset and a result.

Pydantic's schemas describe the models after reading. The reader accepts more forms than that, so
the schemas are loosened here, and an editor does not mark what the program would accept.
"""

from typing import Any

from checker import catalogue
from checker.model.project import Project
from checker.model.result import Result
from checker.model.ruleset import RulesetFile
from checker.reading.tables.files import TableFile

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
# We read every value as text, but an editor guesses its type. It may take the ID 9 for a number,
# and the number 1e-4 for a string. So each type here also allows the other.
_ALSO_WRITTEN_AS = {
    "string": "number",
    "number": "string",
    "integer": "string",
    "boolean": "string",
}


def json_schema(document: str) -> dict[str, Any]:
    """Return the schema of a "project", a "ruleset" or a "result"."""
    if document == "result":
        schema = Result.model_json_schema(mode="serialization")
        # JSON has no infinity, so such a number is written as null.
        _allow_other_types(schema, {"number": "null"})
    else:
        schema = _project_schema() if document == "project" else _ruleset_schema()
        _allow_other_types(schema, _ALSO_WRITTEN_AS)
        _let_one_item_be_a_list(schema)
    return {"$schema": _DIALECT, **schema}


def _project_schema() -> dict[str, Any]:
    schema = Project.model_json_schema()
    schema["$defs"]["TableFile"] = TableFile.model_json_schema()
    _let_tables_be_files(schema)
    return schema


def _ruleset_schema() -> dict[str, Any]:
    schema = RulesetFile.model_json_schema()
    for model in ("Rule", "Check"):
        schema["$defs"][model]["properties"]["indicator"] = {"enum": list(catalogue.indicators())}
    # A rule that changes an inherited one states only its ID and the changes.
    schema["$defs"]["Rule"]["required"] = ["id"]
    return schema


def _properties_of_each_model(schema: dict[str, Any]) -> list[dict[str, Any]]:
    """Return, for each model in a schema, the mapping from its keys to their schemas."""
    models = [schema, *schema["$defs"].values()]
    return [model["properties"] for model in models if "properties" in model]


def _let_tables_be_files(schema: dict[str, Any]) -> None:
    """Allow a file's name, or a file with its settings, in place of a table's rows."""
    for properties in _properties_of_each_model(schema):
        for key, key_schema in properties.items():
            # The models mark their tables with `TABLE`. The mark is no part of JSON Schema.
            is_table = key_schema.pop("table", False)
            if is_table:
                file_forms = [{"type": "string"}, {"$ref": "#/$defs/TableFile"}]
                properties[key] = _with_other_forms(key_schema, file_forms)


def _let_one_item_be_a_list(schema: dict[str, Any]) -> None:
    """Allow `sources: A` in place of `sources: [A]`, in any list of plain values."""
    for properties in _properties_of_each_model(schema):
        for key, key_schema in properties.items():
            if key_schema.get("type") == "array" and "$ref" not in key_schema["items"]:
                properties[key] = _with_other_forms(key_schema, [key_schema["items"]])


def _with_other_forms(key_schema: dict[str, Any], forms: list[dict[str, Any]]) -> dict[str, Any]:
    return {"description": key_schema.get("description", ""), "anyOf": [key_schema, *forms]}


def _allow_other_types(part: Any, other_types: dict[str, str]) -> None:
    """Give each type in a part of a schema its alternative, unless its values are listed."""
    if isinstance(part, list):
        for item in part:
            _allow_other_types(item, other_types)
    elif isinstance(part, dict):
        json_type = part.get("type")
        if isinstance(json_type, str) and json_type in other_types and "enum" not in part:
            part["type"] = [json_type, other_types[json_type]]
        for child in part.values():
            _allow_other_types(child, other_types)
