"""Settings for the planner's decisions."""

from forecaster.settings.section import Section


class PlanningSettings(Section):
    pass
