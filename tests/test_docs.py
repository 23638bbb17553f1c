"""The manual's commands run as written, and its generated pages are current."""

import re
import runpy
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT, need_pango, vodonorm

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)
RUNNABLE = [
    p for p in PAGES if re.search(r"^(vodonorm |```python)", p.read_text("utf-8"), re.MULTILINE)
]


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_commands_run(page, shop, monkeypatch):
    """A block that starts with `# path` is a file. A command exits 0 unless its comment says."""
    need_pango()
    shutil.copytree(EXAMPLES, shop.folder / "examples")
    monkeypatch.chdir(shop.folder)
    for kind, block in BLOCK.findall(page.read_text("utf-8")):
        if named := re.match(r"# (\S+\.\w+)\n", block):
            shop.write(named[1], block[named.end() :])
        elif kind == "python":
            exec(block, {})
        for line in re.findall(r"^vodonorm .*", block, re.MULTILINE):
            status = re.search(r"# exits (\d)", line)
            run = vodonorm(*shlex.split(line, comments=True)[1:])
            assert run.exit_code == (int(status[1]) if status else 0), f"{line}\n{run.output}"


def test_generated_pages_are_current():
    for path, content in runpy.run_path(str(ROOT / "docs/generate.py"))["pages"]().items():
        assert path.read_text("utf-8") == content, "run `make docs`"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
