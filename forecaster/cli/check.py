"""`forecaster check`."""

import typer

from forecaster.cli.options import AsOf, Config, Db, day, settings_from


def command(db: Db = None, config: Config = None, as_of: AsOf = None) -> None:
    """Test the connection, mapping, data, permissions and forecast. Writes nothing."""
    settings = settings_from(db, config)
    from forecaster.cli.table_text import print_table
    from forecaster.settings import hide_passwords
    from forecaster.warehouse.checkup import Checkup

    checkup, exit_code = Checkup(settings, day(as_of)), 0
    for finding in checkup.findings():
        verdict = "FAILED" if finding.exit_code else "warning" if finding.warning else "ok"
        typer.echo(f"{verdict:<8}{finding.subject:<11}{hide_passwords(finding.text)}")
        exit_code = exit_code or finding.exit_code
    if months := checkup.preview():
        typer.echo()
        whole = all(quantity.is_integer() for *_, quantity in months)
        print_table(["Month", "SKUs", "Net quantity"], months, decimals=0 if whole else 2)
    typer.echo("\nNothing was written. " + ("Not ready to run." if exit_code else "Ready to run."))
    raise typer.Exit(exit_code)
