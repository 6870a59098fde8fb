"""Opening a database, its SQL dialect, and what to do when it fails. `connect` is the way in."""
