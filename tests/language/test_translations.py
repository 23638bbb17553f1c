"""Every text exists in every language."""

import re
from string import Formatter
from typing import get_args

import pytest
from support import ROOT

from checker import catalogue
from checker.language.messages import LANGUAGES, translations
from checker.model.bounds import Quantity
from checker.model.operations import Defect
from checker.resources import shipped_yaml

FILES = sorted((ROOT / "templates/translations").glob("*.yaml"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_each_key_has_every_language_with_the_same_blanks(file):
    for key, texts in shipped_yaml(file).items():
        assert set(texts) == set(LANGUAGES), key
        blanks = [
            {name for _, name, *_ in Formatter().parse(text) if name} for text in texts.values()
        ]
        assert all(names == blanks[0] for names in blanks), key
        if re.search(r"[a-z]{3} [a-z]{3}", texts["en"]):
            assert all(re.search("[а-я]", texts[language]) for language in ("uk", "ru")), key
        assert not re.search("[ыэъ]", re.sub("«.*?»", "", texts["uk"])), key
        assert not re.search("[іїє]", texts["ru"]), key


def test_each_key_that_the_code_names_exists():
    topics = "|".join(file.stem for file in FILES)
    sources = [*(ROOT / "checker").rglob("*.py"), *(ROOT / "templates").rglob("*.html.j2")]
    text = "\n".join(path.read_text("utf-8") for path in sources)
    keys = set(re.findall(rf"\"((?:{topics})\.\w*[a-z])\"", text)) - {
        "report.txt",
        "report.css",
        "report.output",
    }
    keys |= {
        f"report.{key}" for key in re.findall(r"\b(?:words|t)\(\s*[\"'](\w+)[\"']\s*[,)]", text)
    }
    keys |= {f"term.defect_{name}" for name in get_args(Defect)}
    keys |= {f"term.quantity_{name}" for name in get_args(Quantity)}
    for indicator in catalogue.indicators().values():
        keys |= {f"term.word_{word}" for word in indicator.words}
        keys |= {f"term.unit_{indicator.unit}"} if indicator.unit else set()
    assert len(keys) > 400
    assert all(translations(key) for key in keys)
