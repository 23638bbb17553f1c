operations: {log: log.csv}
