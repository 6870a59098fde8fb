"""What a workbook held when it was exported. It travels in a hidden sheet of the workbook itself.

So an export writes nothing to the database, and a workbook can come back at any age. The record is
compressed JSON, as text: no spreadsheet program rounds, sorts or replaces anything in that, and
its checksum tells if one did. Later releases must read this form.
"""

import base64
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Self

from forecaster.errors import ForecasterError
from forecaster.files.grid import MAX_BYTES
from forecaster.history.edits import Target, Value

SHEET = "forecaster-original"
# The sheets and headings that are read back, besides those that the record lists.
FORECAST_SHEET, FAMILIES_SHEET, ALERTS_SHEET = "Forecast", "Families", "Alerts"
SKU, NOTE, MODEL, KIND, SEEN_HEADING = "SKU", "Why I changed it", "Model", "Kind", "Seen"
FAMILY = "Family to change"  # not plain "Family", which a planner's own summary would have
_FORM = 1
_MARK = "original:"  # begins each cell of the record
_CELL_LENGTH = 8_000  # Excel's limit is 32,767
_LONGEST_INDEX = 10_000_000  # bytes of a workbook's list of sheets


@dataclass(frozen=True)
class Original:
    export_id: str
    columns: dict[str, tuple[str, date]]  # those that may be edited, by heading: field and month
    shown: dict[str, list[Value | None]]  # by SKU, in those columns
    models: dict[str, str]  # by SKU. It is to the right of them, and tells if a row has shifted
    edits: dict[Target, Value]  # the overrides and edits among them
    alerts: dict[Target, float]  # what marking each as seen would store
    families: dict[str, list[str]]  # their SKUs

    def packed(self) -> Iterator[str]:
        record = {
            "form": _FORM,
            "export_id": self.export_id,
            "columns": self.columns,
            "shown": self.shown,
            "models": self.models,
            "edits": list(self.edits.items()),
            "alerts": list(self.alerts.items()),
            "families": self.families,
        }
        content = json.dumps(record, default=date.isoformat, separators=(",", ":")).encode()
        text = base64.b64encode(zlib.compress(content)).decode()
        for start in range(0, len(text), _CELL_LENGTH):
            yield _MARK + text[start : start + _CELL_LENGTH]

    @classmethod
    def unpacked(cls, cells: Iterable[object]) -> Self:
        texts = (str(cell).strip() for cell in cells)
        text = "".join(part.removeprefix(_MARK) for part in texts if part.startswith(_MARK))
        try:
            record = json.loads(zlib.decompressobj().decompress(base64.b64decode(text), MAX_BYTES))
            if record["form"] > _FORM:
                raise ForecasterError("The workbook is of a newer forecaster: upgrade this one.")
            return cls(
                export_id=record["export_id"],
                columns={
                    heading: (field, date.fromisoformat(month))
                    for heading, (field, month) in record["columns"].items()
                },
                shown=record["shown"],
                models=record["models"],
                edits={_target(*target): value for target, value in record["edits"]},
                alerts={_target(*target): units for target, units in record["alerts"]},
                families=record.get("families", {}),
            )
        except (ValueError, KeyError, TypeError, zlib.error):
            raise ForecasterError(
                f"The hidden sheet {SHEET!r} has been changed, so there is no telling which cells "
                "are yours. Make your changes again in a newer workbook."
            ) from None


def _target(sku: str, field: str, month: str) -> Target:
    return Target(sku, field, date.fromisoformat(month))


def has_original(path: Path) -> bool:
    """Whether it is a workbook of ours. If it cannot be read, an ordinary import will say why."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as index:
            return SHEET.encode() in index.read(_LONGEST_INDEX)
    except (OSError, KeyError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error):
        return False
