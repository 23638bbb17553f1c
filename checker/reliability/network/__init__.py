"""The indicators of a network and of its consumers. Start at `analysis.py`.

`graph` numbers the network and gives each link its failure rate. Then `connection` or `pressure`
finds who loses water in each failure. Both answer with `Losses`, which the modules beside this file
sum into the indicators of consumers, of pipes and of the system.
"""
