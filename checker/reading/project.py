"""A project file, a workbook or a folder to a Project."""

import os
from contextlib import suppress
from itertools import islice
from os import PathLike
from pathlib import Path

from checker.catalogue import Materials
from checker.language.messages import Message
from checker.model.network import Network
from checker.model.problems import Fault, InputError, Place, Problem
from checker.model.project import Origin, Project, to_language
from checker.model.values import to_names
from checker.reading import limits
from checker.reading.checks.consistency import inconsistencies
from checker.reading.checks.plausibility import warn_of_odd_sizes
from checker.reading.checks.unused_keys import enter_unused_keys
from checker.reading.epanet.tags import with_tags
from checker.reading.located import LocatedDict, locate
from checker.reading.network_names import settle_names
from checker.reading.tables.files import TableFiles, beside
from checker.reading.tables.numbers import ambiguous_settings
from checker.reading.tables.project_tables import read_tables
from checker.reading.tables.project_workbook import attach_parts, read_workbook
from checker.reading.tables.spreadsheet import ENDINGS, is_spreadsheet
from checker.reading.text import read_bytes
from checker.reading.validation import salvage, validate
from checker.reading.yaml.parser import read_yaml
from checker.reading.yaml.ruleset_files import find_ruleset

_FAULTS_OF_WHAT_IS_THERE = (
    "error.unknown_material",
    "error.unknown_value",
    "error.same_ends",
    "error.repeated_id",
)
_USUAL_NAMES = ("project.yaml", "project.yml", "project.xlsx", "project.ods", "project.xls")


def load_project(path: str | PathLike[str]) -> Project:
    """Read a YAML file, a workbook, or a folder that holds `project.yaml`.

    Raises InputError with every fault that was found.
    """
    file, rivals = Path(path), list[Path]()
    if os.path.isdir(file):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
        file, *rivals = projects_in(file) or [file / _USUAL_NAMES[0]]
    files = TableFiles(Origin(folder=file.parent))
    problems: list[Problem] = []
    tree = _read_tree(file, files, problems)
    try:
        project = _project_from(tree, file, files, problems)
    except InputError as error:
        with suppress(Fault):
            error.language = to_language(tree.get("language"))
        raise
    _close_account(project, file, rivals)
    return project


def projects_in(folder: Path) -> list[Path]:
    """The project files in a folder. The first is the one that stands for the folder."""
    return [folder / name for name in _USUAL_NAMES if (folder / name).is_file()]


def _close_account(project: Project, file: Path, rivals: list[Path]) -> None:
    origin, account = project.origin, project.origin.account
    for rival in rivals:
        if rival.resolve() not in origin.hashes and not account.is_ignored(rival.name):
            account.enter("doubtful", Place(str(rival)), "account.rival_project", name=file.name)
    if names := account.ignored_in_vain:
        account.enter("left_out", Place(str(file)), "account.ignored_in_vain", names=names)


def _read_tree(file: Path, files: TableFiles, problems: list[Problem]) -> LocatedDict:
    """The project's keys, with each table that they name read into its place."""
    if file.suffix.lower() == ".inp":
        raise InputError.at(Place(str(file)), "error.model_is_no_project")
    book = None
    if file.suffix.lower() in ENDINGS:
        content = read_bytes(file, files.origin)
        if not is_spreadsheet(content):
            raise InputError.at(Place(str(file)), "error.bad_workbook", cause=file.suffix)
        book = files.workbook(file, content)
        tree = read_workbook(book, files, problems)
    else:
        tree = read_yaml(file, files.origin, problems)
        files.origin.account.ignore(to_names(tree.get("ignore")))
    problems += ambiguous_settings(tree)
    read_tables(tree, files, problems)
    if book:
        attach_parts(book, tree, files, problems)
    files.close()
    return tree


def _project_from(
    tree: LocatedDict, file: Path, files: TableFiles, problems: list[Problem]
) -> Project:
    origin = files.origin
    # An empty section would read as an absent one, and change the method unnoticed.
    for section in ("network", "hydraulics", "operations"):
        if section in tree and tree[section] is None:
            problems.append(Problem(tree.place_of(section), Message("error.empty")))
    project = validate(Project, tree, problems) or salvage(Project, tree)
    if project:
        problems += _faults_of_the_whole(project, tree, origin, is_whole=not problems)
    if project is None or problems:
        raise InputError(problems + _unknown_rulesets(project, tree))
    if project.network and (model := project.network.model):
        materials = Materials(project.materials)
        project.network.pipes = with_tags(project.network.pipes, model, materials, origin.notes)
    warn_of_odd_sizes(project, origin, Place(str(file)))
    enter_unused_keys(project, origin.account, Place(str(file)))
    origin.folder = origin.folder.resolve()
    origin.rulesets_place = tree.place_of("rulesets")
    origin.inventory_rows = [
        row.place.row or row.place.line for row in tree.get("operations", {}).get("inventory", [])
    ]
    project.name = project.name or (origin.folder.name if file.stem == "project" else file.stem)
    return project.with_origin(origin)


def _faults_of_the_whole(
    project: Project, tree: LocatedDict, origin: Origin, is_whole: bool
) -> list[Problem]:
    """Where values were refused, what seems to be absent may only be among them."""
    problems = []
    if project.network:
        try:
            project.network = _with_model(project.network, tree, origin)
        except InputError as error:
            problems, is_whole = error.problems, False
    faults = (
        f for f in inconsistencies(project) if is_whole or f[1].key in _FAULTS_OF_WHAT_IS_THERE
    )
    return problems + [
        Problem(locate(tree, path), m) for path, m in islice(faults, limits.PROBLEMS)
    ]


def _unknown_rulesets(project: Project | None, tree: LocatedDict) -> list[Problem]:
    """Told with the other faults. Alone it is none, since `--ruleset` may replace the list."""
    for name in project.rulesets if project else []:
        try:
            find_ruleset(name, Path(), tree.place_of("rulesets"))
        except InputError as error:
            return error.problems
    return []


def _with_model(network: Network, tree: LocatedDict, origin: Origin) -> Network:
    """The network with its EPANET model read, and its pipes and nodes named."""
    if network.file is not None:
        from checker.reading.epanet.model_file import read_model

        network = network.with_model(read_model(beside(origin.folder, network.file), origin))
    settle_names(network, origin.account, locate(tree, ("network", "pipes", 0)))
    return network
