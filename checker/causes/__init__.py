"""Groups the failing findings by what causes them, and tells each cause in plain sentences.

`finding.find_causes` drafts the causes: those of a network (`groups`, `network`, `lines`,
`episodes`), of facilities and of a log. Whatever they leave gets a cause for its rule, so that no
failing finding is without one. Once the plan is known, `telling.tell_causes` ties each cause to its
works and puts it into words. A cause explains a verdict, and never changes one.
"""
