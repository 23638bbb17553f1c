"""Gives each event of a log its zones: those that its row names, and those it may have reached."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from checker.model.operations import Event
from checker.model.problems import Fault
from checker.model.spelling import folded, phrases_of, word_lists
from checker.model.values import to_text
from checker.reading.log.places import (
    PlaceKey,
    PlaceMention,
    parse_place,
    parse_places,
    split_place_list,
)
from checker.reading.log.similar_places import find_places_maybe_reached


class PlaceCells(NamedTuple):
    """The cells of a row that say where it was."""

    zone: Any
    # The town or village that its address is in.
    settlement: Any = None
    # Unread cells that may name more places.
    others: tuple[str, ...] = ()


@dataclass
class _StatedPlaces:
    """The places that a cell, or all the cells of a row, name."""

    certain: list[PlaceMention] = field(default_factory=list)
    possible: list[PlaceMention] = field(default_factory=list)
    # Whether the outage may have reached any other zone, as where the cell is empty.
    may_be_anywhere: bool = False

    @property
    def is_everywhere(self) -> bool:
        """Whether the whole system is meant, as by "усе місто"."""
        return not self.certain and not self.may_be_anywhere

    @property
    def mentions(self) -> list[PlaceMention]:
        """The certain places, and then the possible ones."""
        return [*self.certain, *self.possible]


class _ZoneNames(NamedTuple):
    """The names of the zones that a row reached, and of the others that it may have reached."""

    certain: tuple[str, ...]
    similar: tuple[str, ...]


class _ListedZones:
    """The zones that the project lists. Each is one zone, whatever commas or words its name has."""

    def __init__(self, names: Sequence[str]) -> None:
        self.name_by_key: dict[PlaceKey, str] = {}
        self._by_spelling: dict[str, PlaceMention] = {}
        for name in names:
            mentions = parse_places(name)
            mention = mentions[0] if len(mentions) == 1 else parse_place(name)
            if mention.key in self.name_by_key:
                # Two listed zones are different, even if their names parse alike.
                mention.key = PlaceKey((*mention.key.words, name), mention.key.house)
            self.name_by_key[mention.key] = name
            self._by_spelling[name] = mention
            if folded_name := folded(name):
                self._by_spelling[folded_name] = mention

    def find(self, text: str) -> PlaceMention | None:
        """Return the listed zone that a whole text names, if there is one."""
        if text in self._by_spelling:
            return self._by_spelling[text]
        return self._by_spelling.get(folded(text))


def assign_zones(
    events: Sequence[Event], cells_by_row: Sequence[PlaceCells], listed_names: Sequence[str]
) -> None:
    """Set each event's zones from its row's cells. `listed_names` are the project's own zones."""
    listed = _ListedZones(listed_names)
    # Many rows have the same cells, which are read only once.
    row_counts = Counter(cells_by_row)
    stated = {cells: _read_row(cells, listed) for cells in row_counts}
    _mark_lone_town_as_anywhere(stated.values())
    name_by_key = _commonest_spellings(stated, row_counts) | listed.name_by_key
    maybe_reached = find_places_maybe_reached(name_by_key)
    # The user has said that any two listed zones are different.
    for key in listed.name_by_key:
        maybe_reached[key] = [
            other for other in maybe_reached[key] if other not in listed.name_by_key
        ]
    zones_by_cells = {
        cells: _name_zones(places, name_by_key, maybe_reached) for cells, places in stated.items()
    }

    for event, cells in zip(events, cells_by_row, strict=True):
        zones = zones_by_cells[cells]
        if zones.certain:
            event.zone = zones.certain[0]
            event.more_zones = zones.certain[1:]
        event.similar_zones = zones.similar
        if stated[cells].may_be_anywhere:
            event.defects += ("no_zone",)
        elif zones.similar:
            event.defects += ("similar_zone",)


def _commonest_spellings(
    stated: dict[PlaceCells, _StatedPlaces], row_counts: Counter[PlaceCells]
) -> dict[PlaceKey, str]:
    """Return the spelling that most rows use for each place."""
    spellings: defaultdict[PlaceKey, Counter[str]] = defaultdict(Counter)
    for cells, places in stated.items():
        for mention in places.mentions:
            spellings[mention.key][mention.text] += row_counts[cells]
    return {key: max(counts, key=counts.__getitem__) for key, counts in spellings.items()}


def _name_zones(
    places: _StatedPlaces,
    name_by_key: dict[PlaceKey, str],
    maybe_reached: dict[PlaceKey, list[PlaceKey]],
) -> _ZoneNames:
    """Return the names of a row's zones, each once and in the order in which they were met."""
    certain = tuple(dict.fromkeys(name_by_key[mention.key] for mention in places.certain))
    similar_keys = [mention.key for mention in places.possible]
    for mention in places.mentions:
        similar_keys += maybe_reached[mention.key]
    similar = dict.fromkeys(name_by_key[key] for key in similar_keys)
    return _ZoneNames(certain, tuple(name for name in similar if name not in certain))


def _read_row(cells: PlaceCells, listed: _ListedZones) -> _StatedPlaces:
    """Return the places that a row's cells name together."""
    places = _read_cell(cells.zone, listed)
    for text in cells.others:
        other = _read_cell(text, listed)
        # A bare number in an unread column is not taken for a house.
        places.possible += [mention for mention in other.certain if mention.key.words]
        if other.is_everywhere:
            places.may_be_anywhere = True

    settlements = _read_cell(cells.settlement, listed).certain if cells.settlement else []
    if len(settlements) == 1 and places.certain:
        places.certain = [mention.within(settlements[0]) for mention in places.certain]
    elif settlements:
        # With several settlements, or with no address, each settlement is a zone. The addresses
        # are then only possible, since it is not known which settlement they are in.
        as_zones = [replace(settlement, is_settlement=False) for settlement in settlements]
        return _StatedPlaces(certain=as_zones, possible=places.mentions)
    return places


def _read_cell(cell: object, listed: _ListedZones) -> _StatedPlaces:
    """Return the places that one cell names. An empty or unreadable cell may be anywhere."""
    try:
        text = cell if isinstance(cell, str) else to_text(cell)
    except Fault:
        return _StatedPlaces(may_be_anywhere=True)
    if listed_zone := listed.find(text):
        return _StatedPlaces([listed_zone])
    phrases = phrases_of("zone")
    if not folded(text) or "unknown" in phrases.whole(text):
        return _StatedPlaces(may_be_anywhere=True)

    items = [item.text for item in split_place_list(text)]
    # These are words such as "та інші", "кілька" and "крім".
    is_open_list = "several" in phrases.found_in(text)
    if not is_open_list:
        if any(phrases.whole(item) == {"everywhere"} for item in items):
            return _StatedPlaces()
        listed_zones = [listed.find(item) for item in items]
        if all(listed_zones):
            return _StatedPlaces(list(filter(None, listed_zones)))

    if _starts_with_everywhere(text):
        # "Все місто, крім Центру" names only a zone that the outage did not reach.
        return _StatedPlaces(may_be_anywhere=True)
    if is_open_list:
        # "Центр та інші" reached Центр for certain, and perhaps any other zone.
        names = [item for item in items if not phrases.found_in(item)]
        return _StatedPlaces(parse_places(", ".join(names)), may_be_anywhere=True)
    return _StatedPlaces(parse_places(text))


def _starts_with_everywhere(text: str) -> bool:
    """Return whether a text starts with a word such as "усі", or a phrase such as "все місто"."""
    words = folded(text).split()
    if words[0] in map(folded, word_lists("places")["all"]):
        return True
    openings = (" ".join(words[:length]) for length in (2, 3))
    return any(phrases_of("zone").whole(opening) == {"everywhere"} for opening in openings)


def _mark_lone_town_as_anywhere(stated: Collection[_StatedPlaces]) -> None:
    """Mark the rows that name the only town in a log of districts or streets.

    There "м. Полтава" may mean the whole town, and not a zone beside the others.
    """
    mentions = []
    for places in stated:
        mentions += places.certain
    towns = {mention.key for mention in mentions if mention.is_settlement}
    if len(towns) != 1 or all(mention.key in towns for mention in mentions):
        return
    for places in stated:
        if any(mention.is_settlement for mention in places.certain):
            places.may_be_anywhere = True
