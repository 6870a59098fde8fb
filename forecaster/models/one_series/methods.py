"""The models that are fitted one SKU at a time, as registry entries.

The registry is imported on every run, so their code (and scipy.optimize and statsmodels with it)
loads only when one is fitted.
"""

from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module

from forecaster.models.base import Fit, Form, Model, Series
from forecaster.models.one_series.case import Fitter
from forecaster.settings.studies import ModelOptions

_CURVE = ("fit", "launch_offset")
_ORDERS = ("order", "seasonal_order")


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    code: str  # "module:function" under forecaster.models.one_series
    options: tuple[str, ...]  # the fields of ModelOptions that it heeds
    min_months: int
    refined: bool = False

    def load(self) -> Fitter:
        module, function = self.code.split(":")
        fitter: Fitter = getattr(import_module(f"forecaster.models.one_series.{module}"), function)
        if self.refined:
            from forecaster.models.one_series.diffusion.refinement import refined

            return partial(refined, fitter)
        return fitter

    def form(self, options: ModelOptions) -> Form:
        def batch(series: Series, horizon: int) -> Fit:
            from forecaster.models.one_series.one_by_one import fit_each

            return fit_each(self.load(), options, series, horizon)

        return batch

    def model(self) -> Model:
        return Model(self.name, self.title, (self.form(ModelOptions()),), self.min_months)

    def with_sarmax(self) -> "Method":
        return replace(
            self,
            name=f"{self.name}_sarmax",
            title=f"{self.title}, refined by SARMAX",
            options=(*self.options, *_ORDERS),
            min_months=max(self.min_months, 16),
            refined=True,
        )


_CURVES = (
    Method("bass", "a Bass launch curve", "diffusion.fit:bass", _CURVE, 4),
    Method("logistic", "a logistic curve", "diffusion.fit:logistic", _CURVE, 5),
    Method("saturating", "a saturating exponential curve", "diffusion.fit:saturating", _CURVE, 4),
    Method("ggm", "a Guseo-Guidolin curve", "diffusion.fit:ggm", _CURVE, 10),
    Method(
        "gbm", "a generalized Bass curve", "diffusion.fit:gbm", (*_CURVE, "shocks", "drivers"), 12
    ),
)
METHODS: dict[str, Method] = {
    method.name: method
    for method in (
        *_CURVES,
        *(curve.with_sarmax() for curve in _CURVES),
        Method("sarima", "a SARIMA model", "arima.fit:sarima", (*_ORDERS, "log"), 12),
        Method(
            "intervention",
            "an intervention model",
            "arima.fit:intervention",
            (*_ORDERS, "log", "outliers", "breaks", "critical", "drivers", "select"),
            10,
        ),
        Method(
            "regression",
            "a regression on drivers",
            "regression:regression",
            ("drivers", "select", "log"),
            12,
        ),
        Method(
            "indicator",
            "a leading indicator",
            "indicator:indicator",
            ("drivers", "select", "log", "lag"),
            20,
        ),
    )
}
# The registry's `bass` is the vectorised one; this one serves `analyse` and pins with options.
ONE_SERIES = tuple(method.model() for method in METHODS.values() if method.name != "bass")
