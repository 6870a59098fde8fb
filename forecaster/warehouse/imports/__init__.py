"""Store a file's rows in an input table, in one transaction. `import_file` is the way in."""
