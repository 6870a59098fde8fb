"""Import a CSV or Excel file into an input table.

`files` turns a file into a grid of cells, `reading` turns the grid into typed rows, and `job`
stores those in one transaction.
"""
