"""Chooses what each section of a report shows, and returns it as tables, maps and charts.

| Module        | Section                  | Template in `templates/parts` |
|---------------|--------------------------|-------------------------------|
| `network`     | The network              | `network`                     |
| `blocks`      | Blocks in series         | `blocks`                      |
| `log`         | The outage log           | `operations`                  |
| `remedies`    | Remedies                 | `remedies`                    |
| `calculation` | Calculation              | `calculation`                 |
| `reading`     | Basis and signatures     | `grounds`                     |

The first page and the section on findings need only `checker.report.findings`.
"""
