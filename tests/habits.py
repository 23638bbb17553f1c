"""Ways in which people really keep logs and tables.

A habit takes sheets, which are lists of rows by their headers, and a source of chance. None makes
a false statement: it only respells, rearranges or leaves out what the rows say.
"""

import csv
import io
import unicodedata
from datetime import date, datetime, time, timedelta

from babel.dates import get_month_names

MONTHS = get_month_names("wide", "stand-alone", "uk")


def saved(shop, sheets, as_workbook):
    """Write the sheets, and return the file's name. A row that is text is a heading."""
    laid_out = {}
    for name, rows in sheets.items():
        headers = list(dict.fromkeys(key for row in rows if isinstance(row, dict) for key in row))
        lines = [[row] if isinstance(row, str) else [row.get(h) for h in headers] for row in rows]
        laid_out[name] = [headers, *lines]
    if as_workbook:
        shop.workbook("table.xlsx", laid_out)
        return "table.xlsx"
    text = io.StringIO()
    for rows in laid_out.values():
        csv.writer(text, delimiter=";").writerows([map(typed, row) for row in rows])
    shop.write("table.csv", text.getvalue().encode())
    return "table.csv"


def typed(cell):
    formats = {datetime: "%d.%m.%Y %H:%M", date: "%d.%m.%Y", time: "%H:%M"}
    return cell.strftime(formats[type(cell)]) if type(cell) in formats else cell


def each_row(change):
    def habit(sheets, random):
        choice = random.random()
        return {
            name: [
                row if isinstance(row, str) else change(dict(row), random, choice) for row in rows
            ]
            for name, rows in sheets.items()
        }

    habit.__name__ = habit.__qualname__ = change.__name__
    return habit


def pick(choice, *options):
    """One option for the whole table."""
    return options[int(choice * len(options))]


def respelt(name, random):
    position = random.randrange(1, len(name) - 1)
    swapped = name[:position] + name[position + 1] + name[position] + name[position + 2 :]
    latin = name.upper().translate(str.maketrans("ЕНТРАІМК", "EHTPAIMK"))
    decomposed = unicodedata.normalize("NFD", name)
    slips = [swapped] if name[position : position + 2].isalpha() and "." not in name else []
    return random.choice([latin, decomposed, f" {name.lower()} ", f"{name}\u200b", *slips])


@each_row
def zones_respelt(row, random, _):
    return row | {"Район": respelt(row["Район"], random)}


@each_row
def zones_listed(row, random, _):
    mark = random.choice([", ", "; ", " / ", " та ", "\n", " + "])
    lists = [f"{row['Район']}{mark}Поділ", f"Поділ{mark}{row['Район']}", "усе місто", row["Район"]]
    return row | {"Район": random.choice(lists)}


def is_timed(row):
    return isinstance(row.get("Початок"), datetime) and isinstance(row.get("Кінець"), datetime)


@each_row
def duration_in_place_of_the_end(row, _, choice):
    hours, minutes = divmod((row.pop("Кінець") - row["Початок"]) // timedelta(minutes=1), 60)
    return row | pick(
        choice,
        {"Тривалість, год": hours, "Тривалість, хв": minutes},
        {"Тривалість, год": hours, "хв": minutes},
        {"Тривалість": f"{hours} год {minutes} хв"},
        {"Тривалість, год": f"{hours}.{minutes:02}"},
        {"Тривалість перерви, хв": 60 * hours + minutes},
        {"Скільки не було води": hours + minutes / 60},
    )


@each_row
def times_as_a_range(row, _, choice):
    if not is_timed(row):
        return row
    start, end = row.pop("Початок"), row.pop("Кінець")
    form = pick(choice, "{:%H:%M}-{:%H:%M}", "з {:%H.%M} до {:%H.%M}", "{:%H-%M} – {:%H-%M}")
    return {"Дата": start.date(), "Час": form.format(start, end)} | row


@each_row
def dates_and_times_apart(row, _, choice):
    if not is_timed(row):
        return row
    start, end = row.pop("Початок"), row.pop("Кінець")
    headers = pick(
        choice,
        ("Дата відключення", "Час відключення", "Дата включення", "Час включення"),
        ("Дата", "Час відключення", "Коли дали воду", "Час включення"),
        ("Дата початку", "Година", "Дата закінчення", "О котрій"),
    )
    cells = (start.date(), start.time(), end.date(), end.time())
    return dict(zip(headers, cells, strict=True)) | row


@each_row
def dates_retyped(row, random, choice):
    form = pick(choice, "%d.%m %H:%M", "%d.%m.%y о %H.%M", "%H:%M %d.%m.%Y", "%Y-%m-%dT%H:%M:%S")
    return {k: v.strftime(form) if isinstance(v, datetime) else v for k, v in row.items()}


@each_row
def times_left_out(row, random, _):
    return {
        key: cell.date() if isinstance(cell, datetime) and random.random() < 0.5 else cell
        for key, cell in row.items()
    }


@each_row
def words_added(row, random, choice):
    header = pick(choice, "Вид", "Статус", "Послуга", "Примітка")
    words = ["часткове", "аварія", "виконано", "ХВП", "ХВП і ГВП", "світло", "?", None]
    return row | {header: random.choice(words)}


@each_row
def cells_blanked(row, random, _):
    # Nothing can show that a pipe was closed, once the word is gone.
    key = random.choice([key for key in row if key != "Стан" and "Тривалість, " not in key] or [""])
    return row | {key: random.choice([None, "-", "н/д"])} if key and random.random() < 0.5 else row


@each_row
def column_dropped(row, _, choice):
    # Nor is there a trace of a column of hours or of minutes that is gone.
    row.pop(pick(choice, "Кінець", "Район", "Час", "Дата включення", "Діаметр, мм", "До"), None)
    return row


def month_headings(sheets, random):
    headed = {}
    for name, rows in sheets.items():
        headed[name] = []
        for row in rows:
            days = [cell for cell in row.values() if isinstance(cell, date)]
            if days:
                headed[name].append(MONTHS[days[0].month] + random.choice(["", " 2025"]))
            headed[name].append(row)
    return headed


def split_over_sheets(sheets, random):
    (rows,) = sheets.values()
    cut = random.randrange(len(rows) + 1)
    second = random.choice(["Аркуш2", "продовження", "2025 (2)", "II півріччя"])
    parts = {"Аркуш1": rows[:cut], second: rows[cut:]}
    if random.random() < 0.5:
        parts[second] = [r if isinstance(r, str) else dict(reversed(r.items())) for r in rows[cut:]]
    return {name: part for name, part in parts.items() if any(isinstance(r, dict) for r in part)}


@each_row
def nodes_respelt(row, random, _):
    key = random.choice(["Від", "До"])
    return row | {key: row[key].replace("К", "K")}


@each_row
def ends_in_one_cell(row, _, choice):
    name = pick(choice, "{}-{}", "{} – {}").format(row.pop("Від"), row.pop("До"))
    return {"Ділянка": name} | row


@each_row
def status_reworded(row, _, choice):
    header = pick(choice, "Статус", "Технічний стан", "Примітка", "status", "Стан засувки")
    closed = pick(
        choice * 7 % 1, "перекрита", "не діє", "CLOSED", "відключена у 2019", "демонтовано"
    )
    status = closed if row.pop("Стан") == "закрита" else None
    return row | {header: status}


@each_row
def other_units(row, _, __):
    km, metres = row.pop("Довжина, м") / 1000, row.pop("Діаметр, мм") / 1000
    return row | {"Довжина, км": km, "Діаметр, м": metres}


LOG_HABITS = [
    zones_respelt,
    zones_listed,
    duration_in_place_of_the_end,
    times_as_a_range,
    dates_and_times_apart,
    times_left_out,
    words_added,
    column_dropped,
    cells_blanked,
    month_headings,
    dates_retyped,
    split_over_sheets,
]
TABLE_HABITS = [
    nodes_respelt,
    ends_in_one_cell,
    status_reworded,
    other_units,
    column_dropped,
    cells_blanked,
    split_over_sheets,
]
