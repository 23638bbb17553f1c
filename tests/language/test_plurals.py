"""Nouns and verbs agree with their numbers."""

import math

import pytest

from checker.language.messages import LANGUAGES, Message, say
from checker.language.plurals import PLURAL, choose_plurals, plural_categories
from checker.language.translations import Translation, read_texts
from checker.rules.reasons import with_unit


@pytest.mark.parametrize(
    ("amount", "en", "uk", "ru"),
    [
        (0, "0 units", "0 агрегатів", "0 агрегатов"),
        (1, "1 unit", "1 агрегат", "1 агрегат"),
        (2, "2 units", "2 агрегати", "2 агрегата"),
        (5, "5 units", "5 агрегатів", "5 агрегатов"),
        (11, "11 units", "11 агрегатів", "11 агрегатов"),
        (21, "21 units", "21 агрегат", "21 агрегат"),
        (1.5, "1.5 units", "1,5 агрегату", "1,5 агрегата"),
        # A form agrees with what is shown.
        (1.0, "1 unit", "1 агрегат", "1 агрегат"),
        (1.0002, "1 unit", "1 агрегат", "1 агрегат"),
        (0.21, "0.21 units", "0,21 агрегату", "0,21 агрегата"),
        (Message("term.at_least", value=2.0), "≥ 2 units", "≥ 2 агрегати", "≥ 2 агрегата"),
        (math.inf, "∞ units", "∞ агрегатів", "∞ агрегатов"),
        (None, "— units", "— агрегатів", "— агрегатов"),
    ],
)
def test_a_noun_agrees_with_its_number(amount, en, uk, ru):
    said = [say(language, "term.quantity_unit", amount=amount) for language in ("en", "uk", "ru")]
    assert said == [en, uk, ru]


@pytest.mark.parametrize(
    ("language", "held", "total", "sentence"),
    [
        ("en", 1, 2, "1 of 2 examples holds."),
        ("en", 0, 1, "0 of 1 example hold."),
        ("uk", 1, 2, "справдився 1 із 2 прикладів."),
        ("uk", 2, 21, "справдилися 2 із 21 прикладу."),
        ("ru", 5, 11, "подтвердилось 5 из 11 примеров."),
        ("ru", 21, 21, "подтвердился 21 из 21 примера."),
    ],
)
def test_a_verb_and_a_noun_agree_with_different_numbers(language, held, total, sentence):
    assert say(language, "cli.examples", ruleset="A", held=held, total=total) == f"A: {sentence}"


def test_forms_are_listed_in_the_cldr_order():
    assert plural_categories("en") == ("one", "other")
    assert plural_categories("uk") == plural_categories("ru") == ("one", "few", "many", "other")
    assert plural_categories("ar") == ("zero", "one", "two", "few", "many", "other")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("number", ["0", "1", "2", "5", "11", "21", "1.5"])
def test_every_plural_is_resolved(language, number):
    for key, text in read_texts(language).items():
        shown = {plural["blank"]: number for plural in PLURAL.finditer(text)}
        assert "|" not in choose_plurals(text, shown, language), key


def test_a_plural_that_lacks_a_form_takes_its_last():
    assert choose_plurals("{count|рядок|рядки}", {"count": "5"}, "uk") == "рядки"


def test_an_english_text_that_stands_in_keeps_english_rules(monkeypatch):
    stand_in = Translation("{count} {count|row|rows}", "en")
    monkeypatch.setattr("checker.language.messages.find_translation", lambda *_: stand_in)
    assert say("uk", "any.key", count=21) == "21 rows"


def test_a_users_text_is_never_taken_for_a_plural():
    said = say("en", "account.value_in_rows", word="{count|a|b}", count=1)
    assert said == "“{count|a|b}” (1 row)"


def test_a_unit_with_no_number_is_in_the_general_plural():
    said = [say(language, "term.unit_working_days") for language in ("en", "uk", "ru")]
    assert said == ["working days", "робочих днів", "рабочих дней"]


def test_a_unit_agrees_with_its_number():
    indicator = "shortest_notice_working_days"
    assert with_unit("1", indicator, "en") == "1 working day"
    assert with_unit("1…3", indicator, "uk") == "1…3 робочі дні"
