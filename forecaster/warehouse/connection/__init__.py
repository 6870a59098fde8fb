"""Opening a database, and what to do when it fails."""
