"""Read the user's tables through their mappings, trusting no value and writing nothing.

`read.read_snapshot` is the way in.
"""
