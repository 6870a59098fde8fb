"""Store a file's typed rows in an input table, in one transaction."""
