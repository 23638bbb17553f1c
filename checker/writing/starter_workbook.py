"""A project's workbook, with labelled sheets, units and drop-down lists."""

import io
from collections.abc import Mapping, Sequence
from typing import Any, get_args

from checker import catalogue
from checker.language.messages import LANGUAGES, Language, in_words, say
from checker.model.facility import SIDE_BLOCKS, FacilityKind
from checker.reading.tables.columns import vocabulary
from checker.reading.yaml.ruleset_files import shipped_rulesets

_SETTINGS = (
    *("format", "name", "language", "category", "population", "fire_fighting", "rulesets"),
    *("network.sources", "network.file", "network.material", "network.failure_rate_per_km_year"),
    "network.repair_time_h",
    "network.depth_m",
    "hydraulics.required_head_m",
    "hydraulics.demand_cv",
    "hydraulics.hourly_factors",
    "operations.year",
    "operations.time_zone",
    "operations.subscribers",
)
_SHEETS = {
    "pipes": "id from to diameter_mm length_m material repair_time_h depth_m",
    "nodes": "id elevation_m demand_l_per_s head_m x y",
    "consumers": "id required_head_m",
    "valves": "pipe node",
    "facilities": (
        "id kind feeds failure_rate_per_h repair_time_h working reserve repair_interval_h"
    ),
    "parts": "facility block name part count failure_rate_per_h repair_time_h",
    "seasons": "name days demand_factor failure_factor",
    "log": "start end zone kind planned subscribers pipe notified cause",
    "inventory": "id length_m diameter_mm material",
    "zones": "id subscribers",
    "towers": "id min_level_m max_level_m volume_m3",
    "pumps": "id from to flow_m3_per_h head_m tower on_level_m off_level_m standby",
}
# Excel would turn an ID such as 1-2 into a date, unless its column is text.
_TEXT_COLUMNS = ("id", "from", "to", "pipe", "node", "feeds", "facility", "name", "zone", "tower")
_MOMENT_COLUMNS = ("start", "end", "notified")
_ID_HEADERS = {
    "pipes": "pipe",
    "inventory": "pipe",
    "nodes": "node",
    "towers": "node",
    "pumps": "pump",
    "consumers": "node",
    "facilities": "facility",
    "zones": "zone",
}
_ROWS_WITH_LISTS = 20_000


def starter_workbook(
    settings: Mapping[str, Any],
    tables: Mapping[str, Sequence[Mapping[str, Any]]],
    language: Language,
) -> bytes:
    """Every sheet that a project may have. One with no rows is as if absent."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        form = _Form(book, language)
        form.add_settings(settings)
        for kind, keys in _SHEETS.items():
            form.add_table(kind, keys.split(), tables.get(kind, []))
    return content.getvalue()


class _Form:
    def __init__(self, book: Any, language: Language) -> None:
        self._book, self._language = book, language
        self._header = book.add_format({"bold": True, "text_wrap": True, "bg_color": "#e8eef5"})
        self._text = book.add_format({"num_format": "@"})
        self._moment = book.add_format({"num_format": "dd.mm.yyyy hh:mm"})
        self._entry = book.add_format({"num_format": "@", "border": 1, "bg_color": "#fffbe6"})
        self._materials = catalogue.Materials({})

    def _sheet(self, kind: str, headers: Sequence[str]) -> Any:
        sheet = self._book.add_worksheet(vocabulary()["sheets"][kind][self._language])
        sheet.write_row(
            0, 0, [say(self._language, f"starter.header_{h}") for h in headers], self._header
        )
        sheet.freeze_panes(1, 0)
        return sheet

    def _choices(self, kind: str, key: str) -> list[str]:
        language = self._language
        flags = [in_words(flag, language) for flag in (True, False)]
        kinds = [f"term.word_{name}" for name in get_args(FacilityKind)]
        choices: dict[str, list[str]] = {
            "language": list(LANGUAGES),
            "category": ["I", "II", "III"],
            "fire_fighting": flags,
            "planned": flags,
            "standby": flags,
            "rulesets": list(shipped_rulesets()),
            "material": [
                in_words(self._materials.title(name), language) for name in self._materials.laws
            ],
            "part": list(catalogue.parts()),
            "block": ["unit", *SIDE_BLOCKS],
            "kind": [
                say(language, k)
                for k in (("starter.interruption", "starter.reduction") if kind == "log" else kinds)
            ],
        }
        return choices.get(key, [])

    def _offer(self, sheet: Any, cells: tuple[int, int, int, int], choices: list[str]) -> None:
        # A list is an offer: a cell may also hold several rulesets, or a project's own material.
        if choices:
            sheet.data_validation(
                *cells, {"validate": "list", "source": choices, "show_error": False}
            )

    def add_settings(self, settings: Mapping[str, Any]) -> None:
        sheet = self._sheet("settings", ("setting", "value", "key"))
        for column, width in enumerate((78, 36, 36)):
            sheet.set_column(column, column, width)
        for row, key in enumerate(_SETTINGS, 1):
            name, value = key.rpartition(".")[2], settings.get(key)
            value = self._materials.title(value) if name == "material" and value else value
            sheet.write_string(row, 0, say(self._language, f"starter.{name}"))
            sheet.write(
                row, 1, None if value is None else in_words(value, self._language), self._entry
            )
            sheet.write_string(row, 2, key)
            self._offer(sheet, (row, 1, row, 1), self._choices("settings", name))

    def add_table(self, kind: str, keys: Sequence[str], rows: Sequence[Mapping[str, Any]]) -> None:
        own = {"id": _ID_HEADERS.get(kind), "name": "season" if kind == "seasons" else "element"}
        if kind == "pumps":
            own["head_m"] = "pump_head_m"
        sheet = self._sheet(kind, [own.get(key) or key for key in keys])
        sheet.set_row(0, 32)
        for column, key in enumerate(keys):
            style = (
                self._text
                if key in _TEXT_COLUMNS
                else self._moment
                if key in _MOMENT_COLUMNS
                else None
            )
            sheet.set_column(column, column, 20, style)
            sheet.write_column(1, column, [row.get(key) for row in rows])
            self._offer(sheet, (1, column, _ROWS_WITH_LISTS, column), self._choices(kind, key))
