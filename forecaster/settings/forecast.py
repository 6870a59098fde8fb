"""Settings that decide the numbers, and the machines that compute them."""

from typing import Literal

from pydantic import Field

from forecaster.settings.section import Section

LONGEST_HORIZON = 120  # months


class ForecastSettings(Section):
    horizon: int = Field(12, ge=1, le=LONGEST_HORIZON)
    policy: Literal["auto", "classic"] = "auto"
    model: str | None = None
    history_months: int = Field(180, ge=24, le=600)


class LifecycleSettings(Section):
    introduction_months: int = Field(12, ge=1)
    growth_rate: float = Field(0.15, gt=0)
    decline_rate: float = Field(0.15, gt=0, lt=1)
    fall_from_peak: float = Field(0.35, gt=0, lt=1)
    evidence: float = Field(2.5, ge=0)
    dormant_months: int = Field(24, ge=1)
    dormant_months_regular: int = Field(12, ge=1)
    interval_cutoff: float = Field(1.32, ge=1)
    variation_cutoff: float = Field(0.49, gt=0)
    short_months: int = Field(12, ge=1)
    sparse_share: float = Field(0.5, ge=0, le=1)
    end_of_life_share: float = Field(0.02, gt=0, lt=1)


class ComputeSettings(Section):
    workers: int | None = Field(None, ge=1)  # None: one per core
    dask_scheduler: str | None = None
