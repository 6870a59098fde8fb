"""The exported workbook on its way back. `changes.read_changes` finds what a planner changed.

`original` is the hidden record of what was exported, `sheets` finds the rows and columns however
they were rearranged, `values` reads what was typed, and `families` the percentages of families.
"""
