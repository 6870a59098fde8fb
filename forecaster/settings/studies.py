"""Settings for the deeper models: their options, and the pins that tie one to a SKU or family."""

import re
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, field_validator, model_validator

from forecaster.settings.section import Section

FIT_SECONDS = 20.0
_SHOCK = re.compile(r"(exponential|rectangular|any)(?:([@~])(.+?)(?:\.\.(.+))?)?")

# A number of lags, or the lags themselves: [3] is lag 3 alone.
_Lags = Annotated[int, Field(ge=0, le=24)] | tuple[Annotated[int, Field(ge=1, le=24)], ...]
Order = tuple[_Lags, Annotated[int, Field(ge=0, le=2)], _Lags]


class ShockRequest(NamedTuple):
    kind: str
    start: str | None  # labels of periods
    end: str | None
    fixed: bool  # otherwise the dates are only where the search begins

    @classmethod
    def parse(cls, text: str) -> "ShockRequest":
        found = _SHOCK.fullmatch(text.strip())
        if found:
            kind, sign, start, end = found.groups()
            if not start or (kind != "any" and bool(end) == (kind == "rectangular")):
                return cls(kind, start, end, sign == "@")
        raise ValueError(
            f"{text!r} is not a shock. Write exponential, rectangular or any to search for it, or "
            "give its dates, as in exponential@2021-03 or rectangular@2021-03..2021-09."
        )


class ModelOptions(Section):
    """What a pin or `analyse` may tell a model. None leaves the choice to the model."""

    fit: Literal["cumulative", "period"] | None = None
    launch_offset: int | None = Field(None, ge=0, le=1200)
    shocks: tuple[str, ...] | None = Field(None, max_length=3)
    order: Order | None = None
    seasonal_order: Order | None = None
    log: bool | None = None
    outliers: bool | None = None
    breaks: bool | None = None
    critical: float | None = Field(None, ge=2)
    drivers: tuple[str, ...] | None = None
    select: Literal["backward", "stepwise", "none"] | None = None
    lag: int | None = Field(None, ge=0, le=60)
    window: int | None = Field(None, ge=2)
    alpha: float | None = Field(None, gt=0, le=1)

    @field_validator("shocks")
    @classmethod
    def _readable(cls, shocks: tuple[str, ...] | None) -> tuple[str, ...] | None:
        for text in shocks or ():
            ShockRequest.parse(text)
        return shocks

    @property
    def given(self) -> list[str]:
        """The names of the options that are set."""
        return [name for name in ModelOptions.model_fields if getattr(self, name) is not None]

    @property
    def automatic(self) -> bool:
        """No orders are given, so logs, outliers and selection are the model's business too."""
        return self.order is None and self.seasonal_order is None


class Pin(ModelOptions):
    model: str
    sku: str | None = None
    family: str | None = None

    @model_validator(mode="after")
    def _one_scope(self) -> Self:
        if bool((self.sku or "").strip()) == bool((self.family or "").strip()):
            raise ValueError("a pin names either a `sku` or a `family`")
        return self

    @property
    def scope(self) -> str:
        return f"SKU {self.sku!r}" if self.sku else f"family {self.family!r}"


class ModelSettings(Section):
    fit_seconds: float = Field(FIT_SECONDS, gt=0)
    pins: tuple[Pin, ...] = ()
