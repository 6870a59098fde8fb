"""All SQL, in four folders. Imports point down this list, and never between `output` and `source`.

    imports/     store a user's file in an input table        `import_file.import_file`
    output/      our tables and views; publish a run          `publish.start_run`
    source/      read the user's tables                       `read.read_snapshot`
    connection/  open a database; dialects, errors, retries   `connect`

`migrations/` holds the revisions of the output tables. `checkup` is `forecaster check`, and `ddl`
writes the scripts in sql/.
"""
