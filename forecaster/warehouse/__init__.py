"""All SQL: reading the source, and writing, publishing and purging the output."""
