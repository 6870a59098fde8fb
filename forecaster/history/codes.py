"""When two spellings are the same SKU."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from forecaster.arrays import Ints, Texts


@dataclass(frozen=True)
class Codes:
    """Padding never matters. Case matters only if asked, as on SQL Server."""

    case_sensitive: bool = False

    def key(self, code: str) -> str:
        if self.case_sensitive:
            return code.strip()
        # `lower` gives a final sigma its own form; a key must not depend on a letter's place.
        return code.strip().lower().replace("\u03c2", "\u03c3")

    def group(
        self, spellings: Iterable[str], ranks: Iterable[float] | None = None
    ) -> tuple[Texts, Ints]:
        """One published spelling per SKU, in key order, and the SKU of each spelling given.

        The published spelling has the highest rank, and among equals comes first in code-point
        order, so row order cannot change it.
        """
        given = [spelling.strip() for spelling in spellings]
        ranked = zip([0] * len(given) if ranks is None else ranks, given, strict=True)
        chosen: dict[str, str] = {}
        for _, code in sorted((-rank, code) for rank, code in ranked):
            chosen.setdefault(self.key(code), code)
        skus = np.array([chosen[key] for key in sorted(chosen)], dtype=object)
        return skus, self.find(given, skus)

    def find(self, codes: Iterable[object], skus: Iterable[str]) -> Ints:
        """The position of each code among `skus`; -1 if it is missing or not there."""
        rows = {self.key(sku): row for row, sku in enumerate(skus)}
        found = [rows.get(self.key(code), -1) if isinstance(code, str) else -1 for code in codes]
        return np.array(found, dtype=np.int64)
