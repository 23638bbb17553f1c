"""Supply judged by pressure: a consumer has water while its free head is high enough.

`states` tells the solver what each failure shuts. `seasons` weighs the solver's answers into one
season's figures, and `unsolved` bounds what the failures with no answer could add. `consumers`
joins the seasons into each consumer's indicators. `worst_failures` and `zoning` describe them.
`siphons` guards those whose water could not really have reached them.
"""
