"""Finds the heads in a fire: at each hydrant alone, and in the worst set of fires at once.

A fire draws its whole flow on top of every consumer's full demand, with nothing out of service. So
these solves are driven by demand, and a head may come out negative. A fire's *head* is the least
free head at its hydrants and at any consumer, at the worst moment of normal operation.

`method` is the entry point.

1. `moments` lists the moments that may be the worst, and `states` solves a fire at one of them.
2. `hydrants` finds each hydrant's head, and `available_flow` the greatest flow that it can give.
3. `scouting` chooses a few moments for each hydrant, where there are too many to try them all.
4. `sets` finds the worst set of fires at once.

`tracing` stands apart. It tells the search for remedies where a fire loses its head.
"""
