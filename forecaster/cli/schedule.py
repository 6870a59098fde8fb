"""`forecaster schedule`."""

from forecaster.cli.options import Config, Db, settings_from


def command(db: Db = None, config: Config = None) -> None:
    """Stay up and run every night, at the time in the settings."""
    settings = settings_from(db, config)
    from forecaster.schedule import serve

    serve(settings)
