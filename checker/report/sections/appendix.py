"""The appendix's table of findings, which a printed report has in place of folding rows."""

from checker.report.findings import RuleFindings
from checker.report.table import ReportTable
from checker.report.wording import FRAGILE_FACTOR, ReportWording


def worst_findings_table(
    words: ReportWording, groups: list[RuleFindings], per_failing_rule: int
) -> ReportTable:
    """Return the worst findings of each requirement that has a limit, under that one's number."""
    listed = []
    for number, group in enumerate(groups, start=1):
        if group.worst.verdict == "fail":
            worst = group.ranked[:per_failing_rule]
            listed += [(number, one) for one in worst if one.verdict in ("fail", "not_checked")]
        elif group.worst.limit is not None and group.worst.value is not None:
            listed.append((number, group.worst))
    has_flips = any(finding.flip_factor for _, finding in listed)
    has_refunds = any(finding.refund_percent for _, finding in listed)

    rows = []
    for number, finding in listed:
        row = [number, words.verdict(finding.verdict), words.finding_subject(finding)]
        row += words.finding_numbers(finding)
        if has_flips:
            row.append(words.flip_factor(finding))
        if has_refunds:
            row.append(words.refund(finding))
        rows.append(row)
    headers = words.each("requirement", "verdict", "subject", "value", "limit", "margin")
    note = words("findings_note")
    if has_flips:
        headers.append(words("flip"))
        note += " " + words("flip_note", factor=FRAGILE_FACTOR)
    if has_refunds:
        headers.append(words("refund"))
    return ReportTable(words("worst_findings"), headers, rows, note)
