"""The search for remedies: works that mend a project's failing findings.

Nothing is claimed from a formula. Each remedy is applied to a copy of the project, called a
variant, and the variant is checked by the same code as the project. A rule names the kinds of
remedy that may mend it, and each kind (a module in `kinds`) offers its sizes, from the smallest to
the largest. The search (`search.py`) checks the largest size, then bisects for the smallest that
mends the same findings. The package `plan` puts remedies together, and makes the whole cheaper.
Every check of a variant is paid from a budget of work (`budget.py`), and what stays unmended gets
advice in words (`advice.py`).

Start reading at `proposal.propose`, which does all of this.
"""
