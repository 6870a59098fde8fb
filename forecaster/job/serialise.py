"""Dataclasses of arrays as JSON and back, exactly. Nothing stored is ever unpickled."""

import json
from dataclasses import fields, is_dataclass
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np

from forecaster.arrays import Floats


def to_json(value: Any) -> str:
    return json.dumps(_to_plain(value))


def from_json(kind: type, text: str) -> Any:
    return _from_plain(kind, json.loads(text))


def _to_plain(value: Any) -> Any:
    if is_dataclass(value):
        return {field.name: _to_plain(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {key: _to_plain(entry) for key, entry in value.items()}
    return value.tolist() if isinstance(value, np.ndarray) else value


def _from_plain(kind: Any, value: Any) -> Any:
    """Rebuild a value of the annotated type `kind`."""
    if value is None:
        return None
    if isinstance(kind, UnionType):  # X | None
        return _from_plain(get_args(kind)[0], value)
    if isinstance(kind, type) and is_dataclass(kind):
        return kind(
            **{name: _from_plain(of, value[name]) for name, of in get_type_hints(kind).items()}
        )
    if get_origin(kind) is dict:
        return {key: _from_plain(get_args(kind)[1], entry) for key, entry in value.items()}
    return np.array(value, dtype=float) if kind == Floats else value
