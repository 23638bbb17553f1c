"""Small projects with expected values, from papers, hand calculations and the plain method."""

import pytest
from case_runner import OWN_CASES, faults_of

FOLDERS = sorted(file.parent for file in OWN_CASES.rglob("expected.json"))


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_case_holds(folder, tmp_path):
    assert faults_of(folder, tmp_path) == []
