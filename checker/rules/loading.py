"""Merges a ruleset with those that it extends, and validates it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.project import Origin
from checker.model.ruleset import RulesetFile
from checker.reading.located import LocatedDict
from checker.reading.validation import validate
from checker.reading.yaml.parser import read_yaml
from checker.reading.yaml.ruleset_files import find_ruleset, shipped_rulesets
from checker.rules.compiling import COMPARISONS, Compiler
from checker.rules.ruleset import Ruleset

MOST_ANCESTORS = 10


def load_rulesets(names: Sequence[str], folder: Path, place: Place) -> list[Ruleset]:
    """Load each once, and report the faults of all together."""
    problems: list[Problem] = []
    rulesets: dict[Path, Ruleset] = {}
    for name in names:
        with _collecting(problems):
            ruleset = load_ruleset(find_ruleset(name, folder, place))
            rulesets[next(iter(ruleset.files))] = ruleset
    ids = [ruleset.id for ruleset in rulesets.values()]
    problems += [
        Problem(place, Message("error.repeated_id", value=i)) for i in ids if ids.count(i) > 1
    ]
    if problems:
        raise InputError(problems)
    return list(rulesets.values())


def load_ruleset(path: Path) -> Ruleset:
    """Load one file."""
    origin = Origin()
    problems: list[Problem] = []
    tree = _merged_tree(path, origin, problems)
    written = validate(RulesetFile, tree, problems)
    if written is None:
        raise InputError(problems)
    # A file of one's own under a shipped ID would be reported as that norm.
    if shipped_rulesets().get(written.id, path).resolve() != path.resolve() and (
        shipped_rulesets()[written.id].read_bytes() != path.read_bytes()
    ):
        problems.append(Problem(tree.place_of("id"), Message("error.shipped_id", value=written.id)))
    if not written.rules:
        problems.append(Problem(tree.place_of("rules"), Message("error.empty")))
    compiler, when, rules = Compiler(), None, []
    for name, table in written.tables.items():
        with _collecting(problems):
            compiler.add_table(name, table, tree["tables"].place_of(name))
    with _collecting(problems):
        when = compiler.condition(written.when, "system", tree.place_of("when"))
    for rule, rule_tree in zip(written.rules, tree["rules"], strict=True):
        checks = zip([rule, *rule.also], [rule_tree, *rule_tree.get("also", [])], strict=True)
        with _collecting(problems):
            rules.append((rule, [compiler.criterion(rule, *check, rule_tree) for check in checks]))
    if problems:
        raise InputError(problems)
    return Ruleset(written, when, compiler.tables, rules, origin.hashes)


@contextmanager
def _collecting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _merged_tree(path: Path, origin: Origin, problems: list[Problem]) -> LocatedDict:
    tree = read_yaml(path, origin, problems)
    parent = LocatedDict(tree.place)
    if isinstance(tree.get("extends"), str):
        place = tree.place_of("extends")
        file = find_ruleset(tree["extends"], path.parent, place)
        if file.resolve() in origin.hashes or len(origin.hashes) > MOST_ANCESTORS:
            raise InputError.at(place, "error.extends_loop", most=MOST_ANCESTORS)
        parent = _merged_tree(file, origin, problems)
        for own in ("id", "title"):
            parent.pop(own, None)
    merged = parent.updated(tree)
    if isinstance(parent.get("tables"), LocatedDict) and isinstance(
        tree.get("tables"), LocatedDict
    ):
        merged["tables"] = parent["tables"].updated(tree["tables"])
    inherited, own_rules = parent.get("rules", []), tree.get("rules", [])
    if isinstance(inherited, list) and isinstance(own_rules, list):
        merged["rules"] = _merged_rules(inherited, own_rules, tree, problems)
    return merged


def _merged_rules(
    inherited: list[object], own: list[object], tree: LocatedDict, problems: list[Problem]
) -> list[object]:
    """A rule with an inherited ID changes only the keys that it states."""
    defaults = LocatedDict(tree.place)
    for key in tree.keys() & {"basis", "provenance"}:
        defaults.put(key, tree[key], tree.place_of(key))
    rules = list(inherited)
    positions = {str(rule.get("id")): i for i, rule in enumerate(rules) if isinstance(rule, dict)}
    seen = set()
    for rule in own:
        if not isinstance(rule, LocatedDict):
            rules.append(rule)
            continue
        name = str(rule.get("id"))
        if name in seen and "id" in rule:
            problems.append(Problem(rule.place_of("id"), Message("error.repeated_id", value=name)))
        seen.add(name)
        if name not in positions:
            rules.append(defaults.updated(rule))
            continue
        old = rules[positions[name]]
        assert isinstance(old, LocatedDict)
        if rule.keys() & set(COMPARISONS):
            problems += _left_behind(old, rule)
            _forget_limit(old)
        rules[positions[name]] = old.updated(defaults).updated(rule)
    return rules


def _left_behind(old: LocatedDict, new: LocatedDict) -> list[Problem]:
    """What would still speak of the old limit, or apply it, under a rule with a new one."""
    checks = old["also"] if isinstance(old.get("also"), list) else []
    stale = ["requirement"] if old.keys() & set(COMPARISONS) else []
    stale += ["also"] * any(isinstance(c, dict) and c.keys() & set(COMPARISONS) for c in checks)
    return [
        Problem(new.place, Message("error.restate", key=key)) for key in stale if key not in new
    ]


def _forget_limit(rule: LocatedDict) -> None:
    """A new limit ends the old one, and the examples that were written for it."""
    for key in (*COMPARISONS, "manual", "shows", "examples"):
        rule.pop(key, None)
    for check in rule["also"] if isinstance(rule.get("also"), list) else []:
        if isinstance(check, LocatedDict) and not check.keys() & set(COMPARISONS):
            check.pop("examples", None)
