"""What was done with release 0.2 to make its stored databases and its workbook."""

from datetime import date

import pandas as pd

from tests.release import catalogue, probes
from tests.release.catalogue import frame

TYPED = [
    ("Forecast", "PROMOTED", "2025-02", 300),
    ("Forecast", "PROMOTED", "Why I changed it", "Leaflet, 2 × A4"),
    ("Forecast", "PROMOTED", "Sold 2024-06", 210),
    ("Forecast", "PROMOTED", "Sold 2024-07", "?"),
    ("Forecast", "007", "Lead time, days", 60),
    ("Forecast", "007", "Service level", 0.9),
    ("Forecast", "NEW", "Phase", "decline"),
    ("Forecast", "NEW", "End date", date(2025, 10, 31)),
    ("Families", "Filters", "2025-05", 0.2),
    ("Alerts", "007", "Seen", "x"),
]


def tables():
    """The catalogue at two branches, with every column of every input filled somewhere."""
    first = catalogue.tables()
    sales = first["movements"]
    at_both = sales["sku"].isin(["007", "FADING"])
    south = (sales["quantity"] // 3).where(at_both, 0)
    rush = frame("sku date quantity location", ("NEW", "2025-01-03", 300, "North"))  # an alert
    terms = frame(
        "sku phase supplier unit_cost min_order_quantity order_multiple review_days",
        ("007", None, "Müller & Co", 2.75, 24, 12, 14),
        ("FADING", "decline", "Müller & Co", 41, None, None, None),
        ("PROMOTED", None, "Wipers Ltd", 11, None, 10, None),
    )
    return first | {
        "movements": pd.concat(
            [
                sales.assign(quantity=sales["quantity"] - south, location="North"),
                sales.assign(quantity=south, location="Süd")[south > 0],
                rush,
            ],
            ignore_index=True,
        ),
        "items": first["items"].merge(terms, how="left", on="sku"),
        "stockouts": frame(
            "sku date location end",
            ("007", "2024-05-10", None, None),
            ("FADING", "2024-08-05", "Süd", "2024-08-20"),
        ),
        "events": pd.concat(
            [
                first["events"],
                frame("name sku start uplift", ("sale", "NEW", "2025-06-01", 0.5)),
            ],
            ignore_index=True,
        ),
        "corrections": frame(
            "sku month_start quantity note", ("007", "2023-09-01", 100, "A tender")
        ),
        "closed_days": frame("date end", ("2024-12-24", "2024-12-26")),
        "stock": frame(
            "sku location on_hand backorders lead_time_days service_level",
            ("007", "North", 20, 5, None, None),
            ("007", "Süd", 900, None, 50, 0.85),
            ("FADING", "North", 700, None, None, None),
            ("FADING", "Süd", 0, None, None, None),
            ("PROMOTED", "North", 40, None, None, None),
            ("OLD", "North", 6, None, None, None),
            ("NEW", "North", 100, None, None, None),
        ),
        "on_order": frame(
            "sku location due_date quantity",
            ("007", "North", "2025-01-20", 48),
            ("PROMOTED", "North", "2024-12-30", 30),
        ),
    }


def fill(url):
    """As 0.1's, but the third month has a planner's workbook, an undo and a second full run.

    That run shares the rows that have not changed with the runs before it.
    """
    probes.import_tables(url, tables())
    probes.run_three_months(url)
    probes.cli("export", "ann.xlsx", "--db", url)
    probes.cli("import", probes.typed_into("ann.xlsx", TYPED, "ann.xlsx", by="Ann"), "--db", url)
    probes.cli("override", "FADING", "2025-04", 1, "--db", url)
    probes.cli("override", "--undo", 5, "--db", url)
    probes.cli("run", "--as-of", probes.TODAY, "--db", url)
    probes.cli("run", "--as-of", probes.TODAY, "--sku", "NEW", "--db", url)
    probes.cli("export", "plan.xlsx", "--db", url)
