"""What the workbook tells a planner: a sheet of instructions, and the rules of its cells."""

from openpyxl.worksheet.datavalidation import DataValidation

from forecaster.files.planner_workbook.values import LARGEST_RISE
from forecaster.history.edits import END_DATE, FORECAST, LEAD_TIME, PHASE, SEEN
from forecaster.history.items import PHASES
from forecaster.report.export_tables import PERCENTAGE
from forecaster.settings.planning import LONGEST_LEAD_TIME

YELLOW, ORANGE = "Yellow cells", "Orange cells"
GUIDE = {
    YELLOW: "You may change these. Only the cells that you change are taken.",
    ORANGE: "Someone's change stands here. Empty the cell to take the change back.",
    "A forecast": "Type the month's quantity, or a formula. 0 means that nothing will sell.",
    "A whole family": "On the sheet Families, type 20 or -10 under a month. The cell adds the %.",
    "A past month": "Type what would normally have sold, or ? if nobody knows.",
    "End date": "The last day on sale. Nothing is forecast after it.",
    "Why I changed it": "This is kept with each change that you make in the row.",
    "Seen": "Put an x beside an alert, and it stays away until something new happens.",
    "Sorting and filtering": (
        "Sort, filter, delete rows and add columns as you like. Keep the headings and the codes."
    ),
    "Sending it back": "Save it as .xlsx in the inbox folder, and close it; or have IT import it.",
    "The next day": "It is in the inbox's folder done or refused, with a note on what happened.",
}


def validation(field: str | None) -> DataValidation | None:
    """So that a slip is caught as it is typed. The import checks again, for pasting is not."""
    if field == FORECAST:
        rule = DataValidation("decimal", operator="greaterThanOrEqual", formula1="0")
        rule.error = "Type a quantity: zero or more."
    elif field == PERCENTAGE:
        rule = DataValidation("decimal", formula1="-1", formula2=str(LARGEST_RISE))
        rule.error = f"Type a number from -100 to {LARGEST_RISE * 100}, with no + or % sign."
        rule.prompt, rule.showInputMessage = "Type 20 for 20% more, or -10 for 10% less.", True
    elif field == LEAD_TIME:
        rule = DataValidation("decimal", formula1="0", formula2=str(LONGEST_LEAD_TIME))
        rule.error = f"Type a number of days, from 0 to {LONGEST_LEAD_TIME}."
    elif field == END_DATE:
        rule = DataValidation("date", operator="greaterThan", formula1="36526")  # 1 January 2000
        rule.error = "Type a date, such as 2026-02-28."
    elif field == PHASE:
        rule = DataValidation("list", formula1=f'"{",".join(PHASES)}"')
        rule.error = "Choose a phase from the list."
    elif field == SEEN:
        rule = DataValidation("list", formula1='"x,no"')
    else:
        return None
    rule.allow_blank, rule.showErrorMessage = True, bool(rule.error)
    return rule
