"""Stage 3, classify: `phase`, then `routes`; and the turning point and end of life."""
