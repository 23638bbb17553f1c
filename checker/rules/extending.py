"""Merges a ruleset's YAML with that of the rulesets which it extends.

A key of the extending file replaces the inherited one, except that tables are merged by name and
rules by ID. This comes before validation, so whatever has the wrong form is passed on as it is,
for validation to report at its place.
"""

from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import InputError, Problem
from checker.model.project import Origin
from checker.reading.located import LocatedDict
from checker.reading.yaml.parser import read_yaml
from checker.reading.yaml.ruleset_files import find_ruleset
from checker.rules.compiling import COMPARISONS, states_limit

MOST_ANCESTORS = 10
_NOT_INHERITED = ("id", "title", "short_title")
# A file states these once for all its own rules, and not for those that it only inherits.
_DEFAULTS_FOR_RULES = ("basis", "provenance")


def read_with_ancestors(path: Path, origin: Origin, problems: list[Problem]) -> LocatedDict:
    """Return a ruleset's YAML with all that it inherits. `origin` records each file read."""
    tree = read_yaml(path, origin, problems)
    parent = _read_parent(tree, path.parent, origin, problems)
    merged = parent.updated(tree)

    inherited_tables = parent.get("tables")
    own_tables = tree.get("tables")
    if isinstance(inherited_tables, LocatedDict) and isinstance(own_tables, LocatedDict):
        merged["tables"] = inherited_tables.updated(own_tables)

    inherited_rules = parent.get("rules", [])
    own_rules = tree.get("rules", [])
    if isinstance(inherited_rules, list) and isinstance(own_rules, list):
        merged["rules"] = _merge_rules(inherited_rules, own_rules, _rule_defaults(tree), problems)
    return merged


def _read_parent(
    tree: LocatedDict, folder: Path, origin: Origin, problems: list[Problem]
) -> LocatedDict:
    """Return what a ruleset inherits, which is empty if it extends none."""
    if not isinstance(tree.get("extends"), str):
        return LocatedDict(tree.place)
    place = tree.place_of("extends")
    file = find_ruleset(tree["extends"], folder, place)
    if file.resolve() in origin.hashes or len(origin.hashes) > MOST_ANCESTORS:
        raise InputError.at(place, "error.extends_loop", most=MOST_ANCESTORS)
    parent = read_with_ancestors(file, origin, problems)
    for key in _NOT_INHERITED:
        parent.pop(key, None)
    return parent


def _rule_defaults(tree: LocatedDict) -> LocatedDict:
    defaults = LocatedDict(tree.place)
    for key in _DEFAULTS_FOR_RULES:
        if key in tree:
            defaults.put(key, tree[key], tree.place_of(key))
    return defaults


def _merge_rules(
    inherited: list[object], own: list[object], defaults: LocatedDict, problems: list[Problem]
) -> list[object]:
    """Return the inherited rules, then the new ones.

    A rule with an inherited ID takes that rule's place, and changes only the keys that it states.
    """
    rules = list(inherited)
    inherited_positions = {
        str(rule.get("id")): position
        for position, rule in enumerate(inherited)
        if isinstance(rule, dict)
    }
    own_ids = set()
    for rule in own:
        if not isinstance(rule, LocatedDict):
            rules.append(rule)
            continue
        rule_id = str(rule.get("id"))
        if rule_id in own_ids and "id" in rule:
            message = Message("error.repeated_id", value=rule_id)
            problems.append(Problem(rule.place_of("id"), message))
        own_ids.add(rule_id)

        if rule_id not in inherited_positions:
            rules.append(defaults.updated(rule))
            continue
        position = inherited_positions[rule_id]
        old = rules[position]
        assert isinstance(old, LocatedDict)
        if "requirement" in rule:
            # The inherited sentences would be printed in place of the new one.
            old.pop("requirement_in", None)
        if states_limit(rule):
            problems.extend(_find_stale_keys(old, rule))
            _remove_limit(old)
        rules[position] = old.updated(defaults).updated(rule)
    return rules


def _find_stale_keys(old: LocatedDict, new: LocatedDict) -> list[Problem]:
    """Return a problem for each key that a rule with a new limit must restate, and does not.

    The inherited `requirement` would still tell the reader the old limit, and an entry of `also`
    with a limit of its own would still apply it.
    """
    stale_keys = []
    if states_limit(old):
        stale_keys.append("requirement")
    if any(states_limit(check) for check in _also_entries(old)):
        stale_keys.append("also")
    return [
        Problem(new.place, Message("error.restate", key=key))
        for key in stale_keys
        if key not in new
    ]


def _remove_limit(rule: LocatedDict) -> None:
    """Remove an inherited rule's limit or manual check, and the examples written for it."""
    for key in (*COMPARISONS, "manual", "limit_is", "limit_on", "shows", "examples"):
        rule.pop(key, None)
    for check in _also_entries(rule):
        if isinstance(check, LocatedDict) and not states_limit(check):
            check.pop("examples", None)


def _also_entries(rule: LocatedDict) -> list[object]:
    entries = rule.get("also")
    return entries if isinstance(entries, list) else []
