"""Stage 5, plan: launches and end dates, minimum stock, classes, alerts. See `planner`."""
