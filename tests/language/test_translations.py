"""The shipped language files are complete, and agree with the English one and with the code."""

import re
from string import Formatter
from typing import get_args

import pytest
from babel.localedata import exists
from support import ROOT

from checker import catalogue
from checker.language.messages import LANGUAGES
from checker.language.plurals import PLURAL, plural_categories
from checker.language.translations import read_texts
from checker.model.operations import Defect
from checker.model.remedies import Quantity

ENGLISH = read_texts("en")
CATALOGUE_SECTIONS = ("indicators.", "materials.", "parts.")

each_language = pytest.mark.parametrize("language", LANGUAGES)


def messages(language):
    """Return a language's texts, without the names that it gives to catalogue entries."""
    texts = read_texts(language)
    return {key: text for key, text in texts.items() if not key.startswith(CATALOGUE_SECTIONS)}


def blanks(text):
    return {name for _, name, *_ in Formatter().parse(PLURAL.sub("", text)) if name is not None}


def test_the_first_languages_keep_their_order():
    assert LANGUAGES[:3] == ("uk", "ru", "en")


@each_language
def test_a_file_is_named_by_a_cldr_code(language):
    assert exists(language)


@each_language
def test_a_language_has_the_english_keys_in_the_same_order(language):
    texts = messages(language)
    missing = [key for key in ENGLISH if key not in texts]
    unknown = [key for key in texts if key not in ENGLISH]
    assert not missing, f"{language}.yaml lacks: {', '.join(missing)}"
    assert not unknown, f"en.yaml lacks: {', '.join(unknown)}"
    assert list(texts) == list(ENGLISH)


@each_language
def test_a_language_names_every_catalogue_entry(language):
    materials = catalogue.Materials({})
    names = [
        *(indicator.name for indicator in catalogue.indicators().values()),
        *(materials.title(key) for key in materials.laws),
        *(part.name for part in catalogue.parts().values()),
    ]
    needed = [name.translation_key for name in names if language not in name.in_catalogue]
    supplied = [key for key in read_texts(language) if key.startswith(CATALOGUE_SECTIONS)]
    missing = [key for key in needed if key not in supplied]
    unused = [key for key in supplied if key not in needed]
    assert not missing, f"no name in {language}: {', '.join(missing)}"
    assert not unused, f"unknown, or already named in the catalogue: {', '.join(unused)}"


@each_language
def test_a_text_has_the_english_blanks(language):
    for key, text in messages(language).items():
        assert blanks(text) == blanks(ENGLISH[key]), key


@each_language
def test_a_plural_has_every_form_and_agrees_with_a_blank(language):
    categories = plural_categories(language)
    for key, text in messages(language).items():
        # A unit follows a number that is no part of its text.
        counts = {"count"} if key.startswith("term.unit_") else blanks(text)
        for plural in PLURAL.finditer(text):
            forms = plural["forms"].split("|")
            assert len(forms) == len(categories), f"{key} needs the forms {categories}"
            assert all(forms), key
            assert plural["blank"] in counts, key


@each_language
def test_no_text_dodges_a_plural(language):
    # These give the size of a reserve, and count no noun.
    sizes = ("cli.pumps_required", "cli.pumps_required_so_far")
    for key, text in messages(language).items():
        if key not in sizes:
            assert not re.search(r"\w\(s\)|\(\{count\}\)|\{count\} шт|: \{count\}[.,)]", text), key


@pytest.mark.parametrize(("language", "foreign_letters"), [("uk", "[ыэъ]"), ("ru", "[іїє]")])
def test_a_text_is_in_its_own_alphabet(language, foreign_letters):
    for key, text in messages(language).items():
        if re.search(r"[a-z]{3} [a-z]{3}", ENGLISH[key]):
            assert re.search("[а-я]", text), key
        if language == "uk":
            # It may quote a Russian word.
            text = re.sub("«.*?»", "", text)
        assert not re.search(foreign_letters, text), key


def test_each_key_that_the_code_names_exists():
    topics = "|".join({key.split(".")[0] for key in ENGLISH})
    sources = [*(ROOT / "checker").rglob("*.py"), *(ROOT / "templates").rglob("*.html.j2")]
    code = "\n".join(path.read_text("utf-8") for path in sources)
    keys = set(re.findall(rf"\"((?:{topics})\.\w*[a-z])\"", code))
    keys -= {"report.txt", "report.css", "report.output"}
    # The report names its own keys without their topic.
    for name in re.findall(r"\bwords\(\s*[\"'](\w+)[\"']\s*[,)]", code):
        keys.add(f"report.{name}")
    for names in re.findall(r"\bwords\.each\(([^()]*)\)", code):
        keys |= {f"report.{name}" for name in re.findall(r"\"(\w+)\"", names)}
    keys |= {f"term.defect_{name}" for name in get_args(Defect)}
    keys |= {f"term.quantity_{name}" for name in get_args(Quantity)}
    for indicator in catalogue.indicators().values():
        keys |= {f"term.word_{word}" for word in indicator.words}
        if indicator.unit:
            keys.add(f"term.unit_{indicator.unit}")
    assert len(keys) > 400
    assert keys - ENGLISH.keys() == set()
