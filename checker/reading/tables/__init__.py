"""Reads tables from text files and workbooks, as people keep them.

`files.TableFiles.read` is the entry point. It turns a file into rows in this order:

1. `delimited` splits a text file into cells. `spreadsheet` does that for a workbook, once
   `archive` and `xlsx` or `ods` have checked its size and found the cells that need correcting.
2. `sheets` chooses the sheets that hold the table. `open_workbook` remembers which are taken.
3. `headers` finds the header row, and asks `columns` what each header means.
   `header_problems` refuses a header that lacks a column or a unit.
4. `layout` parts the data from titles, totals and remarks, and makes a `table.Table` of it.
5. `numbers` refuses ambiguous numbers, and converts units.
6. `selection` keeps the rows that the project's `where` asks for.
7. `account` records what became of each column and row. Once all the tables have been read,
   `other_sheets` records the sheets that are left.

Two modules call the entry point. `project_tables` replaces each table that a project names by its
rows, and `project_workbook` reads a project that is itself a workbook.

The modules share these terms:

- A table's *kind* is what it lists, such as `pipes`, `nodes` or `log`.
- A *header* is the text that the user typed above a column, such as "Довжина, м".
- A *key* is our name for a column, such as `length_m`. Its *stem* has no unit: `length`.
- A *heading* is a line of text between the rows, such as the name of a month or a street.
- A *position* counts columns from 0, and an *index* counts rows from 0. A row's *number* counts
  from 1, as the user sees it.
- A *design table* is any table but the outage log.
"""
