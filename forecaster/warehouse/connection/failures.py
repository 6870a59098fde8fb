"""Say why a connection failed, and what cures it."""

import re
import sqlite3
import struct
from typing import Any

import sqlalchemy as sa

from forecaster.errors import ForecasterError
from forecaster.settings import hide_passwords
from forecaster.warehouse.connection.address import Address

INSTALL_ODBC_DRIVER = (
    f"Install Microsoft ODBC Driver 18 for SQL Server ({8 * struct.calcsize('P')}-bit, as this "
    "Python is; the package msodbcsql18 on Linux and macOS)"
)
WHERE_TO_WRITE = (
    "Grant this login the rights in sql/*/grants.sql, or send the output elsewhere with "
    "`output.schema` or `output.url`."
)
_TRUST = (
    "Install the certificate of its issuer on this machine, and use the server name that the "
    "certificate bears. To encrypt without verifying the server, set "
    "`{section}.trust_server_certificate = true`, or TrustServerCertificate=yes in the URL."
)
_PASSWORD = (
    "Check `{section}.user` and the password: FORECASTER_{SECTION}__PASSWORD, "
    "`{section}.password_file` or the URL."
)
_NO_DATABASE = "the database does not exist, or this login may not open it"
_UNREACHED = "the server cannot be reached"
_NOT_NOW = "it is starting, stopping, changing role or at a limit"
# SQL Server's errors are told by number, because its words and those of Windows are translated.
# A replica changing role; a database or server starting or stopping; Azure SQL moved or throttled.
UNAVAILABLE = {976, 978, 983, 4221, 615, 922, 926, 6005, 18401}
UNAVAILABLE |= {10928, 10929, 40197, 40501, 40613, 49918, 49919, 49920}
CANNOT_OPEN_DATABASE = 4060
# A permission is missing, or an object is hidden for want of one; the database is read-only.
_DENIED = {229, 230, 262, 916, 1088, 2760, 3701, 4902, 15151, 15247, 3906}
# pyodbc ends each message with its number. Elsewhere, one in brackets may be the user's data.
_NUMBER = re.compile(r"\((-?\d+)\)(?= \(SQL|;|$)")
_MICROSOFTS_DRIVER = re.compile(r"ODBC Driver (\d+) for SQL Server")
_OLDEST_DRIVER = 17
# By product: a pattern in the driver's message, the cause and the cure. The first match wins.
_CAUSES = {
    "mssql": (
        (
            r"Can't open lib|IM003|IM004",
            "the ODBC driver is missing or cannot be loaded",
            INSTALL_ODBC_DRIVER + ", or name one in `{section}.driver`. Installed: {drivers}.",
        ),
        (
            r"IM002|IM014",
            "the ODBC driver or the DSN is not known on this machine",
            INSTALL_ODBC_DRIVER + ", or correct `{section}.driver` or `{section}.dsn`. A service "
            "sees system DSNs only, and a URL with no database names a DSN. Installed: {drivers}.",
        ),
        (
            r"SSPI|Kerberos|\(18452\)",  # before the certificate, with which it shares a number
            "Windows authentication failed",
            "Run as a domain account that has a login (on Linux, with a Kerberos ticket), or set "
            "`{section}.user` and a password.",
        ),
        (
            # On Windows: an unknown issuer, another server's name, a date that has passed.
            r"certificate|principal name is incorrect|\(-21468930(19|22|16)\)",
            "its certificate is not trusted",
            _TRUST,
        ),
        (
            r"unsupported protocol|SSL routines|\(-2146893007\)",
            "it offers no encryption that this machine accepts",
            "Update SQL Server so that it offers TLS 1.2 or later.",
        ),
        ("|".join(rf"\({number}\)" for number in UNAVAILABLE), _NOT_NOW, "Try again soon."),
        (
            rf"\({CANNOT_OPEN_DATABASE}\)",
            _NO_DATABASE,
            "Check `{section}.database`, and give the login a user in it (sql/mssql/grants.sql).",
        ),
        (
            r"\(1848[678]\)",
            "the login is locked, or its password has expired",
            "Have it unlocked or renewed.",
        ),
        (
            r"\(18456\)|28000",
            "the login failed",
            _PASSWORD + " With no user, Windows authentication uses the account that runs us.",
        ),
        (
            r"HYT00|08001|08S01",
            _UNREACHED,
            "Check the server's name and port, that it runs with TCP/IP enabled, and the firewall. "
            "A named instance needs SQL Server Browser, or its port in `{section}.port`.",
        ),
    ),
    "postgresql": (
        (
            r"certificate|does not support SSL",
            "its certificate is missing or not trusted",
            "Name the issuer's certificate as sslrootcert in `{section}.options` or the URL, and "
            "use the server name that the certificate bears, or choose a weaker sslmode.",
        ),
        (
            r'database ".*" does not exist|permission denied for database',
            _NO_DATABASE,
            "Check `{section}.database`, and grant CONNECT on it (sql/postgresql/grants.sql).",
        ),
        (
            r"pg_hba\.conf",
            "the server admits no such login from here",
            "Add this machine and user to its pg_hba.conf.",
        ),
        (
            r'authentication failed|no password|role ".*" (does|is) not',
            "the login failed",
            _PASSWORD,
        ),
        (
            r"refused|timeout|resolve|translate host|No such file|unreachable|No route",
            _UNREACHED,
            "Check the server's name and port, that it runs, and the firewall.",
        ),
    ),
    "sqlite": (
        (
            r"unable to open",
            "it cannot be opened",
            "Check that its folder exists, and that this account may use the folder and the file.",
        ),
        (
            r"not a database",
            "it is no SQLite database",
            "Load a spreadsheet with `forecaster import`.",
        ),
    ),
}


class CannotConnect(ForecasterError):
    """Where a driver refused, the `__cause__` is SQLAlchemy's error, which may be transient."""


class DatabaseAway(CannotConnect):
    """SQL Server cannot open a database that is known to exist, as happens in a failover."""


def explained(error: BaseException, address: Address, section: str) -> CannotConnect:
    said = driver_message(error)
    for pattern, cause, cure in _CAUSES[address.kind]:
        if re.search(pattern, said, re.IGNORECASE):
            drivers = ", ".join(odbc_drivers()) if "{drivers}" in cure else ""
            cure = cure.format(section=section, SECTION=section.upper(), drivers=drivers or "none")
            return CannotConnect(
                f"Cannot connect to {address}: {cause}. {cure} The driver said: {said}"
            )
    return CannotConnect(f"Cannot connect to {address}. The driver said: {said}")


def needs_a_cure(error: BaseException, kind: str) -> bool:
    """Whether a failed login tells of a cause that stays, at any of the addresses it tried."""
    said = driver_message(error)
    causes = (cause for pattern, cause, _ in _CAUSES[kind] if re.search(pattern, said, re.I))
    return next(causes, _UNREACHED) not in (_UNREACHED, _NOT_NOW)


def error_numbers(error: BaseException) -> set[int]:
    """Those of SQL Server and its driver."""
    original = getattr(error, "orig", error)
    return set(map(int, _NUMBER.findall(" ".join(map(str, original.args)))))


def is_refusal(error: sa.exc.DBAPIError) -> bool:
    """Whether a permission is missing or the database is read-only, in any language."""
    original: Any = error.orig
    if isinstance(original, sqlite3.Error):
        return getattr(original, "sqlite_errorname", "").startswith("SQLITE_READONLY")
    if hasattr(original, "sqlstate"):
        return original.sqlstate in ("42501", "25006")
    return bool(error_numbers(error) & _DENIED)


def driver_message(error: BaseException) -> str:
    """The driver's own words on one line, without the statement and without passwords."""
    original = getattr(error, "orig", error)
    text = " ".join(map(str, original.args[-1:]))
    # PostgreSQL goes on to quote the statement, which the user did not write.
    return " ".join(hide_passwords(text.split("\nLINE ")[0]).split())


def odbc_drivers() -> list[str]:
    """The installed drivers for SQL Server."""
    import pyodbc

    return sorted(name for name in pyodbc.drivers() if "SQL Server" in name)


def default_driver() -> str:
    """Microsoft's newest. The one that comes with Windows, named "SQL Server", is too old."""
    installed = (
        int(found[1]) for found in map(_MICROSOFTS_DRIVER.fullmatch, odbc_drivers()) if found
    )
    version = max((number for number in installed if number >= _OLDEST_DRIVER), default=18)
    return f"ODBC Driver {version} for SQL Server"


def is_about_the_statement(error: sa.exc.DBAPIError) -> bool:
    """Whether the error is of the class for a wrong name, syntax or permission."""
    original: Any = error.orig
    if isinstance(original, sqlite3.Error):
        return getattr(original, "sqlite_errorcode", sqlite3.SQLITE_ERROR) == sqlite3.SQLITE_ERROR
    if hasattr(original, "sqlstate"):
        return (original.sqlstate or "").startswith(("42", "3F", "0A", "22"))
    return str(original.args[0]).startswith("42")
