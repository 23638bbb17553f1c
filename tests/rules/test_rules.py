"""The rule engine, and the rulesets that ship."""

import ast
import re

import pytest
from support import ROOT, findings, network, pipe, verdicts, vodonorm

import checker
from checker.reading.yaml.ruleset_files import shipped_rulesets
from checker.rules.examples import run_examples
from checker.rules.loading import load_ruleset

HEAD = "id: own\ntitle: Own\nbasis: binding\nprovenance: text\n"
RULE = "rules:\n  - id: r\n    clause: 8.10\n    requirement: Short.\n    subject: consumer\n"


def check_with_rule(shop, body, head="", **keys):
    """Check one pipe against one rule on consumers. `body` ends the rule, `head` comes before."""
    lines = "".join(f"    {line}\n" for line in body.split("\n"))
    shop.write("own.yaml", HEAD + head + RULE + lines)
    return shop.check(**{"rulesets": ["own.yaml"], "network": network(pipe("S", "A"))} | keys)


@pytest.mark.parametrize("name", shipped_rulesets())
def test_every_criterion_has_a_passing_and_a_failing_example_that_holds(name):
    ruleset = load_ruleset(shipped_rulesets()[name])
    outcomes = list(run_examples(ruleset))
    assert [outcome for outcome in outcomes if outcome.got != outcome.expected] == []
    for rule, criterion in ruleset.criteria():
        shown = {outcome.expected for outcome in outcomes if outcome.criterion is criterion}
        assert rule.manual or {"pass", "fail"} <= shown, rule.id
        assert all(set(text) == {"uk", "ru", "en"} for text in (rule.requirement, rule.clause))


@pytest.mark.parametrize("language", ["uk", "ru", "en"])
def test_rulesets_can_be_listed_and_shown(language):
    listed = vodonorm("rules", "list", "--lang", language).stdout
    for name in shipped_rulesets():
        assert name in listed
        assert vodonorm("rules", "show", name, "--lang", language).stdout.startswith(name)


def test_show_gives_limits_by_category():
    shown = vodonorm("rules", "show", "sp-31.13330").stdout
    assert "≤ 72 h (I) / 240 h (II) / 360 h (III)" in shown
    assert "(8.12, table 5, binding, read in the norm)" in shown
    assert "in force from 2022-01-28" in shown


def test_no_limit_of_a_norm_stands_in_python():
    limits = set()
    for path in shipped_rulesets().values():
        limits.update(map(float, re.findall(r"\b0\.9\d{2,}\b", path.read_text("utf-8"))))
    assert len(limits) > 10
    for path in (ROOT / "checker").rglob("*.py"):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        constants = {node.value for node in nodes if isinstance(node, ast.Constant)}
        assert not constants & limits, path


@pytest.mark.parametrize(("limit", "verdict"), [("0.3", "pass"), ("0.29999999999", "fail")])
def test_only_floating_point_noise_is_forgiven(shop, limit, verdict):
    line = network(pipe("S", "A", 0.1), pipe("A", "B", 0.2))
    result = check_with_rule(
        shop, f"indicator: failure_rate_per_year\nat_most: {limit}", network=line
    )
    (finding,) = findings(result, id="B")
    assert finding.value > 0.3
    assert (finding.verdict, finding.clause) == (verdict, "8.10")


def test_a_reason_never_rounds_a_value_onto_its_limit(shop):
    (finding,) = check_with_rule(
        shop, "indicator: longest_interruption_h\nat_most: 11.999999"
    ).findings
    assert "12 h, above the limit of 11.999999 h" in finding.reason


@pytest.mark.parametrize(
    ("body", "verdict", "overall"),
    [
        ("at_most: {I: 1, II: 12, III: 1}", "pass", "pass"),
        ("at_least: 2 * 6.5", "fail", "fail"),
        (
            "at_most: {by: population, bands: [{up_to: 9, limit: 1}, {limit: 99}]}",
            "not_checked",
            "incomplete",
        ),
        ("at_most: 1\nwhen: category == 'I'", "not_applicable", "incomplete"),
        ("at_most: 1\nwhen: population > 5 and category == 'I'", "not_applicable", "incomplete"),
        ("at_most: 99\nwhen: population > 5 or category == 'I'", "not_checked", "incomplete"),
        ("at_most: 1\nunless: mtbf_h > 100", "not_applicable", "incomplete"),
        ("at_most: 1\nunless: fire_fighting", "not_checked", "incomplete"),
        ("at_most: 1 / (mean_repair_h - 12)", "not_checked", "incomplete"),
        ("at_most: 9 ** 9 ** 9", "not_checked", "incomplete"),
        ("at_most: \"'a' * 99\"", "not_checked", "incomplete"),
        ("manual: true", "manual", "incomplete"),
    ],
)
def test_verdicts(shop, body, verdict, overall):
    result = check_with_rule(shop, f"indicator: longest_interruption_h\n{body}")
    assert (verdicts(result), result.verdict) == ({verdict}, overall)
    assert all(finding.reason for finding in result.findings)


@pytest.mark.parametrize(
    "expression",
    [
        "__import__('os').getcwd()",
        "mtbf_h.__class__",
        "[x for x in (1,)]",
        "(lambda: 1)()",
        "open('f')",
        "f'{1}'",
        "'a'[0]",
    ],
)
def test_a_ruleset_cannot_run_code(shop, expression):
    with pytest.raises(checker.InputError, match=r"own.yaml, line 11, at_most: not allowed"):
        check_with_rule(shop, f'indicator: mtbf_h\nat_most: "{expression}"')


def test_no_category_is_not_checked(shop):
    result = shop.check(
        category=None, rulesets=["snip-2.04.02-84"], network=network(pipe("S", "A"))
    )
    assert verdicts(result, rule="interruption") == {"not_checked"}
    assert "`category`" in findings(result, rule="interruption")[0].reason


@pytest.mark.parametrize("name", shipped_rulesets())
def test_an_empty_project_passes_nothing(shop, name):
    result = shop.check(rulesets=[name])
    assert result.verdict == "incomplete"
    assert "not_checked" in verdicts(result)
    assert not verdicts(result) & {"pass", "fail"}


def test_extending_turns_a_manual_entry_into_a_rule_and_changes_a_table(shop):
    shop.write(
        "own.yaml",
        """
        id: own
        title: Own
        extends: dbn-v.2.5-74
        tables: {allowed_interruption_h: 13}
        rules:
          - {id: repair-time, clause: "1.10", at_most: 8, provenance: text}
        """,
    )
    result = shop.check(rulesets=["./own.yaml"], network=network(pipe("S", "A")))
    assert [(f.clause, f.verdict) for f in findings(result, rule="repair-time")] == [
        ("1.10", "fail")
    ]
    assert [(f.limit, f.verdict) for f in findings(result, rule="interruption")] == [(13, "pass")]


def test_a_norm_not_yet_in_force_is_a_warning(shop):
    result = check_with_rule(
        shop, "indicator: mtbf_h\nat_least: 1", head="in_force_from: 2199-01-01\n"
    )
    assert result.warnings == ["Own comes into force only on 2199-01-01."]


def test_rules_test_fails_on_a_wrong_example(shop):
    check_with_rule(shop, "indicator: mtbf_h\nat_least: 5\nexamples: [{passes: 4, fails: 3}]")
    run = vodonorm("rules", "test", shop.folder / "own.yaml")
    assert run.exit_code == 1
    assert "1 of 2 examples hold" in run.stdout


def test_a_new_limit_must_not_stand_under_the_old_words_or_beside_the_old_limit(shop):
    rule = "{id: monthly-availability, at_least: 0.999}"
    shop.write("own.yaml", f"id: own\ntitle: Own\nextends: naimanov-ua\nrules: [{rule}]")
    error = shop.error(rulesets=["own.yaml"])
    assert "`requirement`" in error
    assert "`also`" in error
