"""Write the HTML report: one page, its code, and the data files that it draws from."""

from collections.abc import Iterator
from datetime import UTC, datetime
from importlib.resources import files
from pathlib import Path

from jinja2 import Template

from forecaster.report import orders, overview, sheets
from forecaster.report.data_files import script
from forecaster.report.folder import check_folder, replace_report
from forecaster.report.published_views import PublishedViews, read_published
from forecaster.settings import Settings

_PAGE = files(__package__) / "page"
# Browsers load no modules from a disk, so the parts are joined, each after those it needs.
_CODE = {
    "report.css": ("base", "tables", "charts", "orders", "print"),
    "report.js": (
        "dom", "format", "data", "axes", "chart", "download", "health",
        "today", "accuracy", "overview", "catalogue", "sku-table",
        "sheet-charts", "sheet-tables", "sheet-statistics",
        "orders", "sheet-orders", "sheet", "main",
    ),
}  # fmt: skip


def write_report(settings: Settings, folder: Path) -> Path:
    """Returns the page to open."""
    check_folder(folder)
    views = read_published(settings)
    page = Template((_PAGE / "index.html").read_text(encoding="utf-8"), autoescape=True)
    return replace_report(
        folder,
        lambda home: page.render(title=settings.report.title, home=home),
        _files(views, settings),
    )


def _files(views: PublishedViews, settings: Settings) -> Iterator[tuple[str, bytes]]:
    for name, parts in _CODE.items():
        suffix = Path(name).suffix
        yield name, b"\n".join((_PAGE / f"{part}{suffix}").read_bytes() for part in parts)
    about = {
        "writtenAt": datetime.now(UTC).replace(microsecond=0),
        "maxAgeHours": settings.run.max_age_hours,
        "orders": orders.orders_summary(views),
        "sheetsPerFile": sheets.PER_FILE,
    }
    yield "summary.js", script("summary", overview.summary(views) | about)
    yield "skus.js", script("skus", overview.sku_table(views))
    if orders.has_stock(views):
        yield "orders.js", script("orders", orders.order_list(views))
    for number, some in enumerate(sheets.sheet_files(views)):
        yield f"sheets-{number}.js", script(f"sheets-{number}", some)
