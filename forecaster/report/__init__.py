"""The HTML report and the spreadsheet, made from the published views alone.

`site.write_report` and `export.export` are the ways in. `page/` is the code that the browser runs.
"""
