network:
	pipes: pipes.csv
