"""What the sections of the settings have in common."""

from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict


def _named(folder: object) -> object:
    if isinstance(folder, str) and not folder.strip():
        raise ValueError("Name a folder, or leave the setting out.")
    return folder


Folder = Annotated[Path | None, BeforeValidator(_named)]


class Section(BaseModel):
    # Input is hidden in errors because a rejected value may hold a password.
    model_config = ConfigDict(
        extra="forbid", frozen=True, hide_input_in_errors=True, allow_inf_nan=False
    )
