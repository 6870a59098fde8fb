"""Settings for the planner's decisions."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from forecaster.settings.section import Folder, Section

LONGEST_LEAD_TIME = 1095  # days
LONGEST_REVIEW = 366


class PlanningSettings(Section):
    lead_time_days: float = Field(30, ge=0, le=LONGEST_LEAD_TIME)
    service_level: float = 0.95
    service_levels: dict[str, float] = {}  # noqa: RUF012 - by ABC class; pydantic copies defaults
    review_days: float = Field(7, ge=0, le=LONGEST_REVIEW)
    unmet_demand: Literal["backordered", "lost"] = "backordered"
    a_share: float = Field(0.8, gt=0, lt=1)
    b_share: float = Field(0.15, gt=0, lt=1)
    x_variation: float = Field(0.5, gt=0)
    y_variation: float = Field(1.0, gt=0)
    max_alerts: int = Field(50, ge=0, le=1_000_000)
    inbox: Folder = None  # for planners' workbooks

    @field_validator("service_level")
    @classmethod
    def _as_share(cls, level: float) -> float:
        if not (0 < level < 1 or 50 <= level < 100):
            raise ValueError("give a share such as 0.95 or a percentage such as 95, below 100%")
        return level / 100 if level > 1 else level

    @field_validator("service_levels")
    @classmethod
    def _by_class(cls, levels: dict[str, float]) -> dict[str, float]:
        if unknown := [name for name in levels if name.upper() not in ("A", "B", "C")]:
            raise ValueError(f"the classes are A, B and C, not {unknown[0]!r}")
        return {name.upper(): cls._as_share(level) for name, level in levels.items()}

    @model_validator(mode="after")
    def _classes_in_order(self) -> Self:
        if self.a_share + self.b_share > 1:
            raise ValueError("a_share and b_share add up to more than 1")
        if self.x_variation > self.y_variation:
            raise ValueError("x_variation is above y_variation")
        return self
