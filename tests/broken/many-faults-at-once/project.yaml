category: IV
rulesets: [dbn-2.5-74]
network: {pipes: pipes.csv, sources: [1], repair_time: 8}
