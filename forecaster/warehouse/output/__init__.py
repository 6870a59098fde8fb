"""Stage 6, publish: our own tables and views.

`publish.start_run` is the way in, and its module says how a run is published atomically.
`read_views` reads what is published, and `schema/` defines it.
"""
