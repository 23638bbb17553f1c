rulesets: [own.yaml]
