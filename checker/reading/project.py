"""Loads a Project from a project file, a workbook or a folder."""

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
from checker.reading.checks.consistency import find_inconsistencies
from checker.reading.checks.plausibility import warn_of_odd_sizes
from checker.reading.checks.unused_keys import enter_unused_keys
from checker.reading.epanet.tags import with_tags
from checker.reading.located import LocatedDict, locate
from checker.reading.network_names import settle_names, settle_spellings
from checker.reading.tables.files import TableFiles, path_in
from checker.reading.tables.numbers import ambiguous_settings
from checker.reading.tables.project_tables import read_tables
from checker.reading.tables.project_workbook import attach_parts, read_workbook
from checker.reading.tables.spreadsheet import WORKBOOK_SUFFIXES, is_spreadsheet
from checker.reading.text import read_bytes
from checker.reading.validation import salvage, validate
from checker.reading.yaml.parser import read_yaml
from checker.reading.yaml.ruleset_files import find_ruleset

# These faults lie in a value that is present, so they hold even if other values were refused.
_FAULTS_OF_PRESENT_VALUES = (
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
    file, *other_project_files = _project_files_at(Path(path))
    files = TableFiles(Origin(folder=file.parent))
    problems: list[Problem] = []
    tree = _read_tree(file, files, problems)
    try:
        project = _validated_project(tree, files.origin, problems)
    except InputError as error:
        # The faults are told in the project's language, unless that is itself a fault.
        with suppress(Fault):
            error.language = to_language(tree.get("language"))
        raise
    project = _completed_project(project, tree, file, files.origin)
    _close_account(project.origin, file, other_project_files)
    return project


def projects_in(folder: Path) -> list[Path]:
    """Return the project files in a folder. The first is the one that stands for the folder."""
    return [folder / name for name in _USUAL_NAMES if (folder / name).is_file()]


def _project_files_at(path: Path) -> list[Path]:
    """Return the file to read for a path, and after it any other project files of a folder."""
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
        return [path]
    if found := projects_in(path):
        return found
    # Reading this file fails with a message that names what the folder lacks.
    return [path / _USUAL_NAMES[0]]


def _read_tree(file: Path, files: TableFiles, problems: list[Problem]) -> LocatedDict:
    """Return the project's keys, with each table that they name read into its place."""
    if file.suffix.lower() == ".inp":
        raise InputError.at(Place(str(file)), "error.model_is_no_project")
    book = None
    if file.suffix.lower() in WORKBOOK_SUFFIXES:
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


def _validated_project(tree: LocatedDict, origin: Origin, problems: list[Problem]) -> Project:
    """Turn a tree into a Project, or raise its faults together with the earlier `problems`."""
    # An empty section would read as an absent one, and change the method unnoticed.
    for section in ("network", "hydraulics", "fire", "operations"):
        if section in tree and tree[section] is None:
            problems.append(Problem(tree.place_of(section), Message("error.empty")))
    project = validate(Project, tree, problems)
    if project is None:
        project = salvage(Project, tree)
    if project is None:
        raise InputError(problems)
    if project.network:
        try:
            project.network = _with_model_and_names(project.network, tree, origin)
        except InputError as error:
            problems += error.problems
    settle_spellings(project)
    problems += _consistency_problems(project, tree, is_complete=not problems)
    if problems:
        raise InputError(problems + _unknown_ruleset_problems(project, tree))
    return project


def _with_model_and_names(network: Network, tree: LocatedDict, origin: Origin) -> Network:
    """Return the network with its EPANET model read, and its pipes and nodes named."""
    if network.file is not None:
        # This import brings in the solver, which a project with no model may never need.
        from checker.reading.epanet.model_file import read_model

        network = network.with_model(read_model(path_in(origin.folder, network.file), origin))
    first_pipe_place = locate(tree, ("network", "pipes", 0))
    settle_names(network, origin.account, first_pipe_place)
    return network


def _consistency_problems(project: Project, tree: LocatedDict, is_complete: bool) -> list[Problem]:
    """Report the faults that show when the parts of a project are compared.

    A project is incomplete if any of its input was refused. What seems to be missing from it may
    then only be among the refused values, and is not reported.
    """
    faults = find_inconsistencies(project)
    if not is_complete:
        faults = (fault for fault in faults if fault.message.key in _FAULTS_OF_PRESENT_VALUES)
    return [
        Problem(locate(tree, fault.path), fault.message)
        for fault in islice(faults, limits.PROBLEMS)
    ]


def _unknown_ruleset_problems(project: Project, tree: LocatedDict) -> list[Problem]:
    """Report the first ruleset that is not known, to be shown beside other faults.

    An unknown ruleset alone does not stop the loading, since `--ruleset` may replace the list.
    """
    for name in project.rulesets:
        try:
            find_ruleset(name, Path(), tree.place_of("rulesets"))
        except InputError as error:
            return error.problems
    return []


def _completed_project(project: Project, tree: LocatedDict, file: Path, origin: Origin) -> Project:
    """Give a valid project its model's tags, its warnings, its name and its origin."""
    network = project.network
    if network and network.model:
        materials = Materials(project.materials)
        network.pipes = with_tags(network.pipes, network.model, materials, origin.notes)
    warn_of_odd_sizes(project, origin, Place(str(file)))
    enter_unused_keys(project, origin.account, Place(str(file)))
    origin.folder = origin.folder.resolve()
    origin.rulesets_place = tree.place_of("rulesets")
    origin.answer_places = [row.place for row in tree.get("manual_checks") or []]
    # A row of a table file has a row number, and one in a YAML file has a line.
    inventory = tree.get("operations", {}).get("inventory", [])
    origin.inventory_rows = [row.place.row or row.place.line for row in inventory]
    if not project.name:
        project.name = origin.folder.name if file.stem == "project" else file.stem
    return project.with_origin(origin)


def _close_account(origin: Origin, file: Path, other_project_files: list[Path]) -> None:
    """Enter the folder's unread project files, and the names in `ignore` that matched nothing."""
    account = origin.account
    for other in other_project_files:
        # The project may have named the other file as the workbook of its tables.
        was_read = other.resolve() in origin.hashes
        if not was_read and not account.is_ignored(other.name):
            account.enter("doubtful", Place(str(other)), "account.rival_project", name=file.name)
    if names := account.ignored_in_vain:
        account.enter("left_out", Place(str(file)), "account.ignored_in_vain", names=names)
