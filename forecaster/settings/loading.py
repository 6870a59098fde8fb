"""Merge the file, the environment and the flags, and put what is wrong into words."""

import os
import tomllib
from collections.abc import Iterator, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_settings import BaseSettings, EnvSettingsSource, SettingsError

from forecaster.errors import UsageError, did_you_mean
from forecaster.settings.root import Settings
from forecaster.settings.text_files import read_text

DEFAULT_FILE = Path("forecaster.toml")
# Ways to say one thing. Whichever a flag or a variable uses replaces the others beneath it.
_ALTERNATIVES = (
    ("db", "source.server", "source.dsn"),
    ("output.url", "output.server", "output.dsn"),
    ("source.password", "source.password_file"),
    ("output.password", "output.password_file"),
)
# These describe the server that they were written beside, not one that replaces it.
_OF_THE_SERVER = ("port", "database", "user", "driver", "trust_server_certificate", "options")
_PATHS = ("source.password_file", "output.password_file", "report.folder", "planning.inbox")


class _Environment(BaseSettings, Settings):  # type: ignore[misc]
    """Tells pydantic-settings which variables exist; never instantiated."""


def load_settings(config: Path | None = None, flags: Mapping[str, Any] | None = None) -> Settings:
    """`flags` maps dotted names such as "forecast.horizon" to values; None means not given."""
    named = config or os.environ.get("FORECASTER_CONFIG")
    values = _read(Path(named or DEFAULT_FILE)) if named or DEFAULT_FILE.is_file() else {}
    try:
        source = EnvSettingsSource(
            _Environment, env_prefix="FORECASTER_", env_nested_delimiter="__", env_ignore_empty=True
        )
        values = _overlay(values, source())
    except SettingsError as error:
        raise UsageError(f"A FORECASTER_* variable cannot be read: {error}.") from None
    return build_settings(flags or {}, values)


def build_settings(flags: Mapping[str, Any], base: Mapping[str, Any] | None = None) -> Settings:
    """Validated settings from `flags` laid over `base`, with no file or environment."""
    given: dict[str, Any] = {}
    for name, value in flags.items():
        if value is not None:
            for key in reversed(name.split(".")):
                value = {key: value}
            given = _merge(given, value)
    try:
        return Settings.model_validate(_overlay(base or {}, given))
    except ValidationError as error:
        raise UsageError(" ".join(_explain(problem) for problem in error.errors())) from None


def _read(path: Path) -> dict[str, Any]:
    try:
        values = tomllib.loads(read_text(path, "settings file"))
    except tomllib.TOMLDecodeError as error:
        raise UsageError(
            f"The settings file {path} is not valid TOML: {error}."
            + " Put text with a backslash in 'single quotes'." * ("\\" in str(error))
        ) from None
    for name in _PATHS:
        section, key = _holder(values, name)
        if isinstance(section.get(key), str):  # a scheduler starts us in any folder
            section[key] = path.absolute().parent / section[key]
    return values


def _overlay(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    merged = _merge(deepcopy(dict(base)), over)
    for names in _ALTERNATIVES:
        if not any(_has(over, name) for name in names):
            continue
        replaced = [name for name in names if _has(base, name) and not _has(over, name)]
        if _has(over, names[0]) and names[1].endswith(".server") and replaced:
            replaced += [names[1].replace("server", key) for key in _OF_THE_SERVER]
        for name in replaced:
            if not _has(over, name):
                section, key = _holder(merged, name)
                section.pop(key, None)
    return merged


def _holder(values: Mapping[str, Any], name: str) -> tuple[dict[str, Any], str]:
    """The section that holds a dotted name, and the name's last part."""
    section, _, key = name.rpartition(".")
    holder = values.get(section) if section else values
    return holder if isinstance(holder, dict) else {}, key


def _has(values: Mapping[str, Any], name: str) -> bool:
    section, key = _holder(values, name)
    return section.get(key) is not None


def _merge(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    for key, value in over.items():
        both = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both else value
    return merged


def _explain(problem: Mapping[str, Any]) -> str:
    name = ".".join(str(part) for part in problem["loc"])
    if problem["type"] != "extra_forbidden":
        message = problem["msg"].removeprefix("Value error, ")
        message += "" if message.endswith((".", "?")) else "."
        return f"Setting {name!r}: {message}" if name else message
    known = list(_names(Settings))
    section, _, key = name.rpartition(".")
    siblings = {k.rpartition(".")[2]: k for k in known if k.rpartition(".")[0] == section}
    elsewhere = [k for k in known if k.rpartition(".")[2] == key]
    hint = did_you_mean(key, siblings) or (f" Did you mean {elsewhere[0]!r}?" if elsewhere else "")
    return f"Unknown setting {name!r}.{hint or did_you_mean(name, known)}"


def _names(section: type[BaseModel], prefix: str = "") -> Iterator[str]:
    for key, field in section.model_fields.items():
        name = prefix + (field.alias or key)
        yield name
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                yield from _names(kind, name + ".")
