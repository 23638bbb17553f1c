"""Turns a Result into an HTML page, a PDF, a workbook, JSON or terminal text.

A report is made from the Result alone, and decides no verdict. A Result becomes a page like this:

1. `output.write_report` chooses the format by the file's ending.
2. `html.pages` wraps the Result in a `wording.ReportWording`, which puts its keys, numbers and
   subjects into the reader's language. Python and the templates both call that object `words`.
3. The modules in `sections` choose what each section shows. They return plain data: tables
   (`table.ReportTable`), and maps and charts (`drawing`). `findings` groups the findings by rule,
   and `conclusion` has the sentences that the first page shares with the terminal.
4. `templates/report.html.j2` lays that data out, with one file in `templates/parts` for each
   section. Styles, pictures and scripts are inlined, so the page is one file that works offline.
5. For a PDF, the same templates give a shorter page with no scripts, which `html.pdf` prints.

`workbook` writes many of the same tables, in full, as sheets. `terminal` holds what the commands
print. `comparison` sets several Results side by side, and has its own page and sheets.

To add a table to a section, return one more `ReportTable` from that section's module, and add its
title and headers to the translations. To put it in the workbook too, add it to `workbook.tables`.
"""
