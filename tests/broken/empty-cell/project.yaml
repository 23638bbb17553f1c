network: {pipes: pipes.csv, sources: [1]}
