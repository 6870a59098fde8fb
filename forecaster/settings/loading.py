"""Merge the file, the environment and the flags, and put what is wrong into words."""

import codecs
import os
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_settings import BaseSettings, EnvSettingsSource, SettingsError

from forecaster.errors import UsageError, did_you_mean
from forecaster.settings.root import Settings

DEFAULT_FILE = Path("forecaster.toml")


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
        values = _merge(values, source())
    except SettingsError as error:
        raise UsageError(f"A FORECASTER_* variable cannot be read: {error}.") from None
    return build_settings(flags or {}, values)


def build_settings(flags: Mapping[str, Any], base: Mapping[str, Any] | None = None) -> Settings:
    """Validated settings from `flags` laid over `base`, with no file or environment."""
    values = dict(base or {})
    for name, value in flags.items():
        if value is not None:
            for key in reversed(name.split(".")):
                value = {key: value}
            values = _merge(values, value)
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        raise UsageError(" ".join(_explain(problem) for problem in error.errors())) from None


def _read(path: Path) -> dict[str, Any]:
    try:
        raw = path.read_bytes()
        # Notepad and PowerShell write byte-order marks, and the latter UTF-16.
        wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return tomllib.loads(raw.decode("utf-16" if wide else "utf-8-sig"))
    except OSError as error:
        raise UsageError(f"Cannot read the settings file {path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise UsageError(f"The settings file {path} is not UTF-8: save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise UsageError(f"The settings file {path} is not valid TOML: {error}.") from None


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
