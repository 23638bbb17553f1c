rulesets: [kmu630]
