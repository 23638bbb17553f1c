"""Finds the differently named places that may be one place, or that may lie one in another.

The method is fuzzy matching, word by word. Each word is first reduced to its sound: a spelling in
which Ukrainian, Russian and Latin letters that sound alike are one letter. Two words are similar
if their sounds differ by a typing slip, if one starts with the other, or if they have the same
consonants or the same letters. Slips are counted by the optimal string alignment (OSA) distance:
a slip is a letter added, dropped or changed, or two neighbouring letters swapped.

Similar places are never merged. An outage in one only counts as possible in the other, so a wrong
match widens the range of a figure, and adds nothing to what is known for certain.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cache

from checker.model.spelling import lower_as_seen, word_lists
from checker.reading.log.places import PlaceKey

# Shorter words differ in one letter on purpose, as "А" and "Б" do.
_SHORTEST_WITH_ONE_SLIP = 4
_SHORTEST_WITH_TWO_SLIPS = 8
_SHORTEST_ABBREVIATION = 4
_LONGEST_INITIALS = 3
_FEWEST_CONSONANTS = 3
# Only this many digits of a house's number are read, however many a cell holds.
_MOST_DIGITS = 9

# The words of a place's name, without its house.
PlaceName = tuple[str, ...]


def find_places_maybe_reached(places: Collection[PlaceKey]) -> dict[PlaceKey, list[PlaceKey]]:
    """Return, for each place, the other places that its outages may have reached.

    An outage of a street may reach any house in it. One of a house is never put down to the street,
    since the house itself is judged with the street's outages added.
    """
    places_by_name: defaultdict[PlaceName, list[PlaceKey]] = defaultdict(list)
    for place in places:
        places_by_name[place.words].append(place)
    similar_names = _find_similar_names(places_by_name)

    maybe_reached: dict[PlaceKey, list[PlaceKey]] = {}
    for place in places:
        maybe_reached[place] = []
        for name in (place.words, *similar_names[place.words]):
            for other in places_by_name[name]:
                if other != place and _may_include(place.house, other.house):
                    maybe_reached[place].append(other)
    return maybe_reached


def _may_include(house: str, other_house: str) -> bool:
    """Return whether an outage at one house or range of houses may include another in its street.

    An empty house is the whole street.
    """
    if not house or house == other_house:
        return True
    either_is_range = "-" in house or "-" in other_house
    if not other_house or not either_is_range:
        return False
    numbers = _end_numbers(house)
    other_numbers = _end_numbers(other_house)
    return min(numbers) <= max(other_numbers) and min(other_numbers) <= max(numbers)


def _end_numbers(house: str) -> list[int]:
    """Return [1, 15] for the range "1-15а", and [12] for the house "12/2"."""
    return [int(digits[:_MOST_DIGITS]) for digits in re.findall(r"(?:^|-)(\d+)", house)]


def _find_similar_names(names: Collection[PlaceName]) -> dict[PlaceName, list[PlaceName]]:
    """Return the names that are similar to each name, in sorted order.

    Two names are similar if each main word of one is similar to some word of the other.
    """
    names_by_word: defaultdict[str, set[PlaceName]] = defaultdict(set)
    for name in names:
        # "Ново-Київська" may also be typed as one word.
        for word in (*name, "".join(name)):
            names_by_word[word].add(name)
    similar_words = _find_similar_words(list(names_by_word))

    similar: dict[PlaceName, set[PlaceName]] = {name: set() for name in names}
    for name in names:
        if not name:
            continue
        # For each main word, these are the names that have a word like it.
        matches_by_word: list[set[PlaceName]] = []
        for word in _main_words(name):
            matches = (names_by_word[similar_word] for similar_word in similar_words[word])
            matches_by_word.append(set().union(*matches))
        for other in set.intersection(*matches_by_word) - {name}:
            similar[name].add(other)
            similar[other].add(name)
    return {name: sorted(others) for name, others in similar.items()}


def _main_words(name: PlaceName) -> list[str]:
    """Return a name's words without initials and titles, as in "Л. Українки" or "Ак. Павлова"."""
    *leading_words, last_word = name
    kept = [word for word in leading_words if len(word) > _LONGEST_INITIALS or word.isdigit()]
    return [*kept, last_word]


def _find_similar_words(words: list[str]) -> dict[str, set[str]]:
    """Return the words that are similar to each word, itself among them."""
    words_by_sound: defaultdict[str, set[str]] = defaultdict(set)
    for word in words:
        if len(word) >= _SHORTEST_WITH_ONE_SLIP and not word.isdigit():
            for sound in _sounds_of_word(word):
                words_by_sound[sound].add(word)

    sounds = sorted(words_by_sound)
    similar_sounds = [
        *((sound, sound) for sound in sounds),
        *_pairs_differing_by_slips(sounds),
        *_pairs_with_abbreviation(sounds),
        *_pairs_with_same_letters(sounds),
    ]
    similar = {word: {word} for word in words}
    for first, second in similar_sounds:
        for word in words_by_sound[first]:
            similar[word] |= words_by_sound[second]
        for word in words_by_sound[second]:
            similar[word] |= words_by_sound[first]
    return similar


def _pairs_differing_by_slips(sounds: list[str]) -> Iterator[tuple[str, str]]:
    """Yield the pairs of sounds that differ by one slip, or by two if both are long."""
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    for index, sound in enumerate(sounds):
        later = sounds[index + 1 :]
        near = process.extract(sound, later, scorer=OSA.distance, score_cutoff=2, limit=None)
        for other, slips, _ in near:
            if slips < 2 or min(len(sound), len(other)) >= _SHORTEST_WITH_TWO_SLIPS:
                yield sound, other


def _pairs_with_abbreviation(sorted_sounds: list[str]) -> Iterator[tuple[str, str]]:
    """Yield the pairs of sounds of which the second starts with the first."""
    for index, sound in enumerate(sorted_sounds):
        if len(sound) < _SHORTEST_ABBREVIATION:
            continue
        # In sorted order, all that start with a sound come straight after it.
        for other in sorted_sounds[index + 1 :]:
            if not other.startswith(sound):
                break
            yield sound, other


def _pairs_with_same_letters(sounds: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Yield the pairs of sounds that have the same consonants, or the same letters in any order.

    Two languages may differ in a name's vowels, and two typists in the order of its letters.
    """
    vowels = re.compile(f"[{word_lists('places')['vowels']}]")
    sounds_by_signature: defaultdict[str, list[str]] = defaultdict(list)
    for sound in sounds:
        signatures = ["".join(sorted(sound))]
        consonants = vowels.sub("", sound)
        if len(consonants) >= _FEWEST_CONSONANTS:
            signatures.append(consonants)
        for signature in signatures:
            for other in sounds_by_signature[signature]:
                yield other, sound
            sounds_by_signature[signature].append(sound)


def _sounds_of_word(word: str) -> set[str]:
    """Return how a folded word sounds. One with a Latin letter is read as a transliteration too."""
    spellings = {word}
    if re.search("[a-z]", word):
        spellings.add(_transliterate(word))
    merged_letters = str.maketrans(word_lists("places")["letters"])
    # A doubled letter sounds as one.
    return {re.sub(r"(\D)\1", r"\1", spelling.translate(merged_letters)) for spelling in spellings}


def _transliterate(word: str) -> str:
    """Return a folded word with its Latin letters in Cyrillic."""
    cyrillic_by_latin = _cyrillic_by_latin()
    return _latin_letter_groups().sub(lambda found: cyrillic_by_latin[found.group()], word)


@cache
def _cyrillic_by_latin() -> dict[str, str]:
    sounds = word_lists("places")["sounds"]
    return {lower_as_seen(latin): cyrillic for latin, cyrillic in sounds.items()}


@cache
def _latin_letter_groups() -> re.Pattern[str]:
    """Return a pattern that tries the longest group first, so that "shch" is not read as "sh"."""
    return re.compile("|".join(sorted(_cyrillic_by_latin(), key=len, reverse=True)))
