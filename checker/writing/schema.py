"""JSON Schemas of the files as users write them."""

from typing import Any

from checker import catalogue
from checker.model.project import Project
from checker.model.result import Result
from checker.model.ruleset import RulesetFile
from checker.reading.tables.files import TableFile

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
# YAML's other readers give these types to what we accept as text: 9, 1e-4, 2025-01-31.
_ALSO_WRITTEN_AS = {
    "string": "number",
    "number": "string",
    "integer": "string",
    "boolean": "string",
}


def json_schema(document: str) -> dict[str, Any]:
    """The schema of a project, a ruleset or a result."""
    if document == "result":
        schema = Result.model_json_schema(mode="serialization")
        _widen(schema, {"number": "null"})
        return {"$schema": _DIALECT, **schema}
    schema = (Project if document == "project" else RulesetFile).model_json_schema()
    if document == "project":
        schema["$defs"]["TableFile"] = TableFile.model_json_schema()
        _let_tables_be_files(schema)
    else:
        for name in ("Rule", "Check"):
            keys = schema["$defs"][name]["properties"]
            keys["indicator"] = {"enum": list(catalogue.indicators())}
        # A rule that changes an inherited one states only its ID and the changes.
        schema["$defs"]["Rule"]["required"] = ["id"]
    _widen(schema, _ALSO_WRITTEN_AS)
    _let_one_item_be_a_list(schema)
    return {"$schema": _DIALECT, **schema}


def _all_keys(schema: dict[str, Any]) -> list[dict[str, Any]]:
    return [
        model["properties"]
        for model in (schema, *schema["$defs"].values())
        if "properties" in model
    ]


def _let_tables_be_files(schema: dict[str, Any]) -> None:
    for keys in _all_keys(schema):
        for name, key in keys.items():
            if key.pop("table", False):
                forms = [key, {"type": "string"}, {"$ref": "#/$defs/TableFile"}]
                keys[name] = {"description": key.get("description", ""), "anyOf": forms}


def _let_one_item_be_a_list(schema: dict[str, Any]) -> None:
    for keys in _all_keys(schema):
        for name, key in keys.items():
            if key.get("type") == "array" and "$ref" not in key["items"]:
                keys[name] = {
                    "description": key.get("description", ""),
                    "anyOf": [key, key["items"]],
                }


def _widen(node: Any, also: dict[str, str]) -> None:
    if isinstance(node, dict):
        if isinstance(kind := node.get("type"), str) and kind in also and "enum" not in node:
            node["type"] = [kind, also[kind]]
        node = list(node.values())
    for child in node if isinstance(node, list) else ():
        _widen(child, also)
