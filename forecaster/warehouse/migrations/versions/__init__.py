"""One file per revision of the output tables."""
