"""CSV and Excel files as typed rows, with no SQL. `read_file` is the way in."""
