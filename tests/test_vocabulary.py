"""A type's name must tell a reader which type is meant, wherever in the package it is met."""

import ast
from collections import defaultdict
from pathlib import Path

import checker

PACKAGE = Path(checker.__file__).parent


def type_names(source):
    """Yield the names of a module's classes and type aliases, which are in CamelCase."""
    for statement in ast.parse(source).body:
        if isinstance(statement, ast.ClassDef):
            yield statement.name.lstrip("_")
        elif isinstance(statement, ast.Assign) and isinstance(statement.targets[0], ast.Name):
            name = statement.targets[0].id.lstrip("_")
            if name[:1].isupper() and not name.isupper():
                yield name


def test_no_type_name_means_two_things():
    modules_by_name = defaultdict(list)
    for module in PACKAGE.rglob("*.py"):
        for name in type_names(module.read_text("utf-8")):
            modules_by_name[name].append(module.relative_to(PACKAGE).as_posix())

    assert modules_by_name["Project"] == ["model/project.py"]
    assert {name: modules for name, modules in modules_by_name.items() if len(modules) > 1} == {}
