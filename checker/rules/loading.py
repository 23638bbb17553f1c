"""Loads rulesets: reads each file with those that it extends, validates it and compiles it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from checker.language.messages import Message
from checker.model.problems import InputError, Place, Problem
from checker.model.project import Origin
from checker.model.ruleset import Rule, RulesetFile
from checker.reading.located import LocatedDict
from checker.reading.validation import validate
from checker.reading.yaml.ruleset_files import find_ruleset, shipped_rulesets
from checker.rules.compiling import RulesetCompiler
from checker.rules.extending import read_with_ancestors
from checker.rules.ruleset import CompiledRule, Ruleset


def load_rulesets(names: Sequence[str], folder: Path, place: Place) -> list[Ruleset]:
    """Load rulesets by ID or by path, each once. The faults of all are reported together.

    Paths are relative to `folder`, and `place` is where the names were given.
    """
    problems: list[Problem] = []
    by_file: dict[Path, Ruleset] = {}
    for name in names:
        with _collecting(problems):
            ruleset = load_ruleset(find_ruleset(name, folder, place))
            own_file = next(iter(ruleset.files))
            by_file[own_file] = ruleset
    ids = [ruleset.id for ruleset in by_file.values()]
    for ruleset_id in ids:
        if ids.count(ruleset_id) > 1:
            problems.append(Problem(place, Message("error.repeated_id", value=ruleset_id)))
    if problems:
        raise InputError(problems)
    return list(by_file.values())


def load_ruleset(path: Path) -> Ruleset:
    """Load one ruleset from its file. Raises InputError with all the faults that were found."""
    origin = Origin()
    problems: list[Problem] = []
    tree = read_with_ancestors(path, origin, problems)
    written = validate(RulesetFile, tree, problems)
    if written is None:
        raise InputError(problems)
    if _poses_as_shipped(written.id, path):
        problems.append(Problem(tree.place_of("id"), Message("error.shipped_id", value=written.id)))
    if not written.rules:
        problems.append(Problem(tree.place_of("rules"), Message("error.empty")))

    compiler = RulesetCompiler()
    for name, table in written.tables.items():
        with _collecting(problems):
            compiler.add_table(name, table, tree["tables"].place_of(name))
    when = None
    with _collecting(problems):
        when = compiler.condition(written.when, "system", tree.place_of("when"))
    rules = []
    for rule, rule_tree in zip(written.rules, tree["rules"], strict=True):
        with _collecting(problems):
            rules.append(_compile_rule(compiler, rule, rule_tree))

    if problems:
        raise InputError(problems)
    return Ruleset(written, when, compiler.tables, rules, files=origin.hashes)


def _poses_as_shipped(ruleset_id: str, path: Path) -> bool:
    """Tell whether a file takes a shipped ruleset's ID without being that file or a copy of it.

    Its findings would be reported as that norm's.
    """
    shipped = shipped_rulesets().get(ruleset_id)
    if shipped is None or shipped.resolve() == path.resolve():
        return False
    return shipped.read_bytes() != path.read_bytes()


def _compile_rule(compiler: RulesetCompiler, rule: Rule, rule_tree: LocatedDict) -> CompiledRule:
    criteria = [compiler.criterion(rule, rule, rule_tree, rule_tree)]
    for check, check_tree in zip(rule.also, rule_tree.get("also", []), strict=True):
        criteria.append(compiler.criterion(rule, check, check_tree, rule_tree))
    return CompiledRule(rule, criteria)


@contextmanager
def _collecting(problems: list[Problem]) -> Iterator[None]:
    """Add the problems of an InputError to a list and go on, so that all are reported at once."""
    try:
        yield
    except InputError as error:
        problems.extend(error.problems)
