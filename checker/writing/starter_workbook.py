"""Builds a project's workbook for a user to fill in, with labels, units and drop-down lists."""

import io
from collections.abc import Mapping, Sequence
from typing import Any, get_args

from checker import catalogue
from checker.language.messages import LANGUAGES, Language, in_words, say
from checker.language.translations import FALLBACK_LANGUAGE
from checker.model.facility import SIDE_BLOCKS, FacilityKind
from checker.model.manual_checks import AuditorVerdict
from checker.model.operations import FaultClass
from checker.reading.tables.columns import vocabulary
from checker.reading.yaml.ruleset_files import shipped_rulesets

# The rows of the settings sheet.
_SETTINGS = (
    "format",
    "name",
    "language",
    "category",
    "population",
    "fire_fighting",
    "rulesets",
    "network.sources",
    "network.file",
    "network.material",
    "network.failure_rate_per_km_year",
    "network.repair_time_h",
    "network.depth_m",
    "hydraulics.required_head_m",
    "hydraulics.demand_cv",
    "hydraulics.hourly_factors",
    "fire.flow_l_per_s",
    "fire.fires",
    "fire.residual_head_m",
    "fire.reserve_m3",
    "fire.refill_time_h",
    "operations.year",
    "operations.time_zone",
    "operations.subscribers",
)
# The columns of each table's sheet.
_COLUMNS = {
    "pipes": "id from to diameter_mm length_m material repair_time_h depth_m",
    "nodes": "id elevation_m demand_l_per_s head_m x y",
    "consumers": "id required_head_m",
    "valves": "pipe node",
    "facilities": (
        "id kind feeds failure_rate_per_h repair_time_h working reserve repair_interval_h"
    ),
    "parts": "facility block name part count failure_rate_per_h repair_time_h",
    "seasons": "name days demand_factor failure_factor",
    "log": "start end zone kind planned subscribers pipe notified cause fault",
    "inventory": "id length_m diameter_mm material",
    "zones": "id subscribers",
    "towers": "id min_level_m max_level_m volume_m3",
    "pumps": "id from to flow_m3_per_h head_m tower on_level_m off_level_m standby",
    "hydrants": "id reserve_m3",
    "events": "name hours pumps out",
    "manual_checks": "ruleset rule requirement limit clause verdict note only",
}
# Excel would turn an ID such as 1-2 into a date, unless its column is text.
_TEXT_COLUMNS = (
    *("id", "from", "to", "pipe", "node", "feeds", "facility", "name", "zone", "tower"),
    *("out", "limit", "clause", "only"),
)
_PROSE_COLUMNS = ("requirement", "note")
_MOMENT_COLUMNS = ("start", "end", "notified")
# A column's header is the text `starter.header_KEY`. These columns, by table and key, use another.
_OTHER_HEADERS = {
    ("pipes", "id"): "pipe",
    ("inventory", "id"): "pipe",
    ("nodes", "id"): "node",
    ("towers", "id"): "node",
    ("consumers", "id"): "node",
    ("pumps", "id"): "pump",
    ("pumps", "head_m"): "pump_head_m",
    ("facilities", "id"): "facility",
    ("parts", "name"): "element",
    ("seasons", "name"): "season",
    ("zones", "id"): "zone",
    ("hydrants", "id"): "node",
    ("events", "name"): "event",
}
_ROWS_WITH_LISTS = 20_000

# The columns of the settings sheet.
_LABEL_COLUMN = 0
_VALUE_COLUMN = 1
_KEY_COLUMN = 2


def starter_workbook(
    settings: Mapping[str, Any],
    tables: Mapping[str, Sequence[Mapping[str, Any]]],
    language: Language,
) -> bytes:
    """Return a workbook with every sheet that a project may have.

    `settings` holds values by their dotted keys, and `tables` holds rows by their table. A sheet
    that is left with no rows is read as if it were absent.
    """
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        writer = _StarterSheetWriter(book, language)
        writer.add_settings(settings)
        for table, keys in _COLUMNS.items():
            writer.add_table(table, keys.split(), tables.get(table, []))
    return content.getvalue()


def explain_key(language: Language, name: str) -> str:
    """Return the text that a starter puts beside one of its keys, as a label or a comment."""
    # The text for `language` lists the languages.
    *codes, last_code = LANGUAGES
    return say(language, f"starter.{name}", codes=codes, last_code=last_code)


class _StarterSheetWriter:
    """Adds the sheets of a starter to an xlsxwriter workbook."""

    def __init__(self, book: Any, language: Language) -> None:
        self._book = book
        self._label_language = language
        # Sheet names, headers and values are read back by the program. They are in English unless
        # the catalogue of columns knows the language, or a filled column would go unread.
        can_be_read = language in vocabulary()["sheets"]["settings"]
        self._input_language = language if can_be_read else FALLBACK_LANGUAGE
        self._materials = catalogue.Materials({})
        self._header_style = book.add_format(
            {"bold": True, "text_wrap": True, "bg_color": "#e8eef5"}
        )
        self._text_style = book.add_format({"num_format": "@"})
        self._prose_style = book.add_format({"num_format": "@", "text_wrap": True})
        self._moment_style = book.add_format({"num_format": "dd.mm.yyyy hh:mm"})
        self._entry_style = book.add_format({"num_format": "@", "border": 1, "bg_color": "#fffbe6"})

    def add_settings(self, settings: Mapping[str, Any]) -> None:
        """Add the sheet that has a row for each setting: its label, its value and its key."""
        sheet = self._add_sheet("settings", ("setting", "value", "key"))
        for column, width in ((_LABEL_COLUMN, 78), (_VALUE_COLUMN, 36), (_KEY_COLUMN, 36)):
            sheet.set_column(column, column, width)
        for row, key in enumerate(_SETTINGS, 1):
            name = key.split(".")[-1]
            value = settings.get(key)
            if name == "material" and value:
                value = self._materials.title(value)
            shown = None if value is None else in_words(value, self._input_language)
            sheet.write_string(row, _LABEL_COLUMN, explain_key(self._label_language, name))
            sheet.write(row, _VALUE_COLUMN, shown, self._entry_style)
            sheet.write_string(row, _KEY_COLUMN, key)
            choices = self._choices("settings", name)
            _add_drop_down(sheet, choices, _VALUE_COLUMN, first_row=row, last_row=row)

    def add_table(self, table: str, keys: Sequence[str], rows: Sequence[Mapping[str, Any]]) -> None:
        """Add a table's sheet, with a column for each key."""
        sheet = self._add_sheet(table, [_OTHER_HEADERS.get((table, key), key) for key in keys])
        sheet.set_row(0, height=32)
        for column, key in enumerate(keys):
            width = 60 if key in _PROSE_COLUMNS else 20
            sheet.set_column(column, column, width=width, cell_format=self._column_style(key))
            sheet.write_column(1, column, [row.get(key) for row in rows])
            choices = self._choices(table, key)
            _add_drop_down(sheet, choices, column, first_row=1, last_row=_ROWS_WITH_LISTS)

    def _add_sheet(self, table: str, headers: Sequence[str]) -> Any:
        """Add a sheet with a row of headers that stays in view."""
        language = self._input_language
        sheet = self._book.add_worksheet(vocabulary()["sheets"][table][language])
        titles = [say(language, f"starter.header_{header}") for header in headers]
        sheet.write_row(0, 0, titles, self._header_style)
        sheet.freeze_panes(1, 0)
        return sheet

    def _column_style(self, key: str) -> Any:
        if key in _TEXT_COLUMNS:
            return self._text_style
        if key in _PROSE_COLUMNS:
            return self._prose_style
        if key in _MOMENT_COLUMNS:
            return self._moment_style
        return None

    def _choices(self, table: str, key: str) -> list[str]:
        """Return the values to offer for a setting or a column. Most have none."""
        language = self._input_language
        match key:
            case "language":
                return list(LANGUAGES)
            case "category":
                return ["I", "II", "III"]
            case "fire_fighting" | "planned" | "standby":
                return [in_words(True, language), in_words(False, language)]
            case "rulesets":
                return list(shipped_rulesets())
            case "material":
                titles = [self._materials.title(material) for material in self._materials.laws]
                return [in_words(title, language) for title in titles]
            case "pumps":
                return [say(language, "starter.all_pumps")]
            case "verdict":
                return [say(language, f"term.{verdict}") for verdict in get_args(AuditorVerdict)]
            case "fault":
                return [say(language, f"term.class_{fault}") for fault in get_args(FaultClass)]
            case "part":
                return list(catalogue.parts())
            case "block":
                return ["unit", *SIDE_BLOCKS]
            case "kind" if table == "log":
                return [say(language, "starter.interruption"), say(language, "starter.reduction")]
            case "kind":
                return [say(language, f"term.word_{kind}") for kind in get_args(FacilityKind)]
            case _:
                return []


def _add_drop_down(
    sheet: Any, choices: list[str], column: int, *, first_row: int, last_row: int
) -> None:
    """Offer choices in some cells of a column, if there are any to offer."""
    if not choices:
        return
    # Other values are allowed: a cell may hold several rulesets, or a project's own material.
    options = {"validate": "list", "source": choices, "show_error": False}
    sheet.data_validation(first_row, column, last_row, column, options)
