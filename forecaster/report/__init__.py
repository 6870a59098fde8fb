"""The HTML report and the spreadsheet, made from the published views alone."""
