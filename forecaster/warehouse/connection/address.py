"""Where a database is and how to log in, from a URL, separate fields or both."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import sqlalchemy as sa

from forecaster.errors import UsageError
from forecaster.settings import Settings
from forecaster.settings.database import Login

_DRIVERS = {"sqlite": "pysqlite", "postgresql": "psycopg", "mssql": "pyodbc"}
_URL_FORMS = (
    "It looks like sqlite:///warehouse.db, postgresql://user@server/database or "
    "mssql://user@server/database."
)
_OFF = ("false", "no", "off", "n", "f", "0")
_KEYWORD = re.compile(r"\s*([^=;]+?)\s*=\s*(?:\{((?:[^}]|\}\})*)\}\s*|([^;]*))(?:;|$)")


@dataclass(frozen=True)
class Address:
    url: sa.URL  # without the password; on SQL Server its query holds the ODBC keywords
    password: str | None = field(default=None, repr=False)
    schema: str | None = None

    @property
    def kind(self) -> str:
        return self.url.get_backend_name()

    @property
    def options(self) -> dict[str, str]:
        return {name: values[-1] for name, values in self.url.normalized_query.items()}

    @property
    def is_missing_file(self) -> bool:
        by_path = self.kind == "sqlite" and "uri" not in self.options
        return by_path and not Path(self.url.database or "").is_file()

    def __str__(self) -> str:
        url = self.url
        if self.kind == "sqlite":
            return f"the SQLite file {url.database}"
        hosts = " or ".join(url.normalized_query.get("host", ()))
        place = url.host or hosts or "this machine"
        place += f", port {url.port}" if url.port else ""
        place = f"DSN {self.options['dsn']}" if "dsn" in self.options else place
        product = "SQL Server" if self.kind == "mssql" else "PostgreSQL"
        return f"{product} at {place}" + (f", database {url.database}" if url.database else "")

    def odbc_string(self, default_driver: str) -> str:
        url = self.url
        server = f"{url.host},{url.port}" if url.host and url.port else url.host
        named = {"server": server, "database": url.database, "uid": url.username}
        keywords = {} if "dsn" in self.options else {"driver": default_driver}
        keywords |= {"app": "forecaster"} | self.options
        keywords |= {name: value for name, value in named.items() if value}
        if keywords.get("trustservercertificate", "").lower() == "yes":
            keywords.setdefault("encrypt", "yes")  # which is the default only from Driver 18 on
        keywords.pop("timeout", None)  # which pyodbc takes apart
        if self.password:
            keywords["pwd"] = self.password
        return ";".join(f"{name}={_braced(value)}" for name, value in keywords.items())


def source_address(settings: Settings) -> Address:
    return _transactional(_address(settings.db, settings.source, "source"))


def output_address(settings: Settings) -> Address:
    output = settings.output
    if output.names_a_server:
        return _transactional(_address(output.url, output, "output"))
    source = replace(source_address(settings), schema=None)
    if output.user and output.user != source.url.username:
        source = replace(source, password=None)
    return _transactional(_completed(source, output, "output", inherited=True))


def _transactional(address: Address) -> Address:
    """Without the option autocommit, even if it is off: psycopg takes any text for true."""
    query = address.url.normalized_query
    names = [name for name in query if name.strip().lower() == "autocommit"]
    if any(value.lower() not in _OFF for name in names for value in query[name]):
        raise UsageError(
            "Take autocommit out of the database's URL and `options`. Without transactions, "
            "reports could see half a run, and a failed import could leave half a file."
        )
    return replace(address, url=address.url.difference_update_query(names))


def _address(url: str | None, login: Login, section: str) -> Address:
    if url:
        return _completed(_parsed(url), login, section)
    if not (login.server or login.dsn):
        raise UsageError(
            "No database is named: pass --db URL, or set `db` or `source.server` in the settings."
        )
    bare = sa.URL.create(
        f"{login.dialect}+{_DRIVERS[login.dialect]}",
        host=login.server,
        query={"dsn": login.dsn} if login.dsn else {},
    )
    return _completed(Address(_with_windows_login(bare)), login, section)


def _parsed(text: str) -> Address:
    # SQLAlchemy ends a password at its first @, and would show the rest as the server's name.
    text = re.sub(
        r"^([\w+]+://[^:/]*:)([^@]*@[^/?]*)(?=@)",
        lambda found: found[1] + found[2].replace("@", "%40"),
        text.strip(),
    )
    try:
        url = sa.make_url(re.sub("^postgres://", "postgresql://", text))
    except (sa.exc.ArgumentError, ValueError):
        raise UsageError(f"The database URL cannot be read. {_URL_FORMS}") from None
    kind, _, driver = url.drivername.partition("+")
    if kind not in _DRIVERS or driver not in ("", _DRIVERS[kind]):
        raise UsageError(f"A URL that begins {url.drivername} is not supported. {_URL_FORMS}")
    address = Address(url.set(drivername=f"{kind}+{_DRIVERS[kind]}")._replace(password=None))
    if kind == "mssql":
        return _odbc_address(address, url.password)
    password = url.password or address.options.get("password")
    return Address(address.url.difference_update_query(["password"]), password)


def _odbc_address(given: Address, password: str | None) -> Address:
    url, options = given.url, {name.lower(): value for name, value in given.options.items()}
    whole = options.pop("odbc_connect", "")
    for name, braced, bare in _KEYWORD.findall(whole):
        options[name.lower()] = braced.replace("}}", "}") or bare.strip()
    if url.host and not (url.database or url.port or "driver" in options):
        options["dsn"] = url.host  # SQLAlchemy's convention
        url = url._replace(host=None)
    password = _take_password(options) or password
    url = url.set(
        host=options.pop("server", None),
        database=options.pop("database", None),
        username=options.pop("uid", None),
    )
    url = url.set(query=options)
    return Address(url if whole else _with_windows_login(url), password)


def _with_windows_login(url: sa.URL) -> sa.URL:
    said = url.username or {"authentication", "trusted_connection"} & set(url.query)
    if said or url.get_backend_name() != "mssql":
        return url
    return url.update_query_dict({"trusted_connection": "yes"})


def _completed(address: Address, login: Login, section: str, inherited: bool = False) -> Address:
    """The fields fill in what a URL leaves out, and replace what the output has `inherited`."""
    if address.kind == "sqlite":
        if login.schema_name or login.database:
            raise UsageError(
                f"A SQLite file holds one database and no schemas: leave out `{section}.schema` "
                f"and `{section}.database`, or name another file by its URL."
            )
        return address
    url, options = address.url, dict(login.options)
    if address.kind == "mssql":
        if re.search(r"[.\[\]]", login.schema_name or ""):
            raise UsageError(
                f"`{section}.schema` is one plain name, with no dot or bracket. Another database "
                f"goes in `{section}.database`."
            )
        options = {name.lower(): value for name, value in options.items()}
        if login.user or "authentication" in options:
            url = url.difference_update_query(["trusted_connection"])
        if login.driver:
            options["driver"] = login.driver
        if login.trust_server_certificate:
            options["trustservercertificate"] = "yes"
    url = url.set(port=login.port, database=login.database, username=login.user)
    written = _take_password(options)
    if inherited:
        password = login.secret() or written or address.password
    else:
        given = address.url
        url = url.set(port=given.port, database=given.database or None, username=given.username)
        options = {name: value for name, value in options.items() if name not in url.query}
        password = address.password or login.secret() or written
    if password and address.kind == "mssql" and not url.username:
        raise UsageError(f"A password is given without a user: set `{section}.user`.")
    return Address(url.update_query_dict(options), password, login.schema_name)


def _take_password(options: dict[str, str]) -> str | None:
    return options.pop("pwd", "") or options.pop("password", "") or None


def _braced(value: str) -> str:
    """Braces only where needed, because driver managers look up a braced DSN as it stands."""
    plain = value == value.strip() and not re.search("[;{}=]", value)
    return value if plain else "{" + value.replace("}", "}}") + "}"
