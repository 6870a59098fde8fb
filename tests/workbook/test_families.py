"""A percentage for a whole family, on the workbook's sheet Families."""

import pytest

from forecaster.errors import ForecasterError
from tests.workbook.support import standing


def fill(book, family, cells):
    headings, *rows = book.book["Families"].rows
    (row,) = (row for row in rows if row[0].value == family)
    for heading, value in cells.items():
        row[[cell.value for cell in headings].index(heading)].value = value
    return book


def test_it_reaches_each_sku_once_and_a_sku_s_own_cell_beats_it(planned, copy):
    typed = {"2025-03": 0.2, "2025-04": "-10 %", "2025-05": 0, "Why I changed it": "Fair"}
    book = fill(copy(), "Exhaust", typed).type("A-2", "2025-04", 7)
    assert "A-1, forecast for 2025-03: 100.08 -> 120.1" in book.send(planned, by="Ann")
    expected = {
        "A-1 forecast 2025-03": 120.1,
        "A-1 forecast 2025-04": 90.075,
        "A-2 forecast 2025-03": 60.1,
        "A-2 forecast 2025-04": 7,
    }
    assert standing(planned) == pytest.approx(expected)
    assert standing(planned, "note")["A-1 forecast 2025-04"] == "Fair"
    fill(book, "Brakes", {"2025-03": -1}).send(planned, by="Ann")
    assert standing(planned) == pytest.approx(expected | {"B-1 forecast 2025-03": 0})


def test_it_does_not_undo_a_colleague_s_change(planned, copy):
    copy().type("A-2", "2025-03", 5).send(planned, by="Bob")
    with pytest.raises(ForecasterError, match=r"sheet Families, cell E3.*Bob has since set it"):
        fill(copy(), "Exhaust", {"2025-03": 0.2}).send(planned, by="Ann")


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"2025-03": "1.2"}, "'1.2', not a percentage"),
        ({"2025-03": 20}, "2000%, but must be from -100% to 300%"),
        ({"2025-03": 0.2, "Family to change": "Tyres"}, "no family that was exported"),
    ],
)
def test_what_is_in_doubt_is_refused(cells, said, planned, copy):
    with pytest.raises(ForecasterError, match=said):
        fill(copy(), "Exhaust", cells).send(planned)
    assert standing(planned) == {}
