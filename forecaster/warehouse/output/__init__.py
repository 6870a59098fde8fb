"""Stage 6, publish: our own tables and views. `publish` is the way in."""
