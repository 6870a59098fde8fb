"""The running month: what has sold so far, and what that says of the days and months to come."""
