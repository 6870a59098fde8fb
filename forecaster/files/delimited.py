"""Text files: their encoding and their delimiter."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from forecaster.errors import ForecasterError, UsageError
from forecaster.files.grid import Grid, Row, Sheet, check_size, grid_of
from forecaster.files.import_options import Options
from forecaster.files.import_summary import ImportSummary, shown

_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_MARKS = {  # UTF-32's marks begin like UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_SEP_LINE = re.compile(rb'"?sep=(.)"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)

# What other code pages look like when read as Windows-1252, and Western European text does not.
_CAPITAL, _SMALL = "À-ÖØ-ÞŠŒŽŸ", "ß-öø-ÿšœž"
_LETTER = f"A-Za-z{_CAPITAL}{_SMALL}"
_NOT_WESTERN = re.compile(
    rf"[{_CAPITAL}{_SMALL}]{{3}}|(?<![A-Za-z])[{_CAPITAL}{_SMALL}]{{2}}(?![A-Za-z])"
    rf"|[a-z][{_CAPITAL}]|[\u201a†‡‰¤¦¨¬¯\xb8¶]|[A-Za-z][„¥¹£¢]"
    rf"|[£¥][{_LETTER}]|[{_LETTER}][³¾¼±”•…§][{_LETTER}]|[^\x00-\x7f]{{4}}"
    r"|[^\x00-\xffŠŒŽŸšœž\u2013-\u2122]"
)


def text_sheets(content: bytes, options: Options) -> list[Sheet]:
    content, encoding = _as_utf8(content, options.encoding)
    if not content.strip():
        raise ForecasterError("The file is empty.")
    check_size(lines=max(content.count(b"\n"), content.count(b"\r")))
    delimiters = list(_DELIMITERS)
    if declared := _SEP_LINE.match(content):
        delimiters, content = [declared[1].decode("latin-1")], content[declared.end() :]
    if options.delimiter:
        delimiters = ["\t" if options.delimiter in ("tab", r"\t") else options.delimiter]
        if len(delimiters[0]) != 1 or delimiters[0] in '"\r\n':
            raise UsageError("--delimiter takes one character other than a quote, or `tab`.")
    return [
        Sheet(
            None,
            f"{encoding} separated by {_DELIMITERS.get(delimiter, repr(delimiter))}",
            partial(_read, content, delimiter),
        )
        for delimiter in sorted(delimiters, key=lambda d: -content.count(d.encode(), 0, 20_000))
    ]


def _as_utf8(content: bytes, named: str | None) -> tuple[bytes, str]:
    """Unmarked text is left as it is: its code page matters only in the cells that get imported."""
    encoding = next((name for mark, name in _MARKS.items() if content.startswith(mark)), named)
    start = content[:400]
    if encoding is None and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding is None:
        return content, "text"
    try:
        return content.decode(encoding).encode(), f"{encoding.removesuffix('-sig')} text"
    except LookupError:
        raise UsageError(f"{encoding!r} is not an encoding. Try utf-8 or cp1252.") from None
    except UnicodeError as error:
        at = getattr(error, "start", 0)
        line = content[:at].decode(encoding, "ignore").count("\n") + 1
        raise ForecasterError(
            f"Line {line} is not valid {encoding}: the file is damaged, or in another encoding."
        ) from None


def _read(content: bytes, delimiter: str, limit: int | None) -> Grid:
    return grid_of(islice(_rows(content, delimiter, checked=limit is None), limit))


def _rows(content: bytes, delimiter: str, checked: bool) -> Iterator[Row]:
    text = io.TextIOWrapper(io.BytesIO(content), "utf-8", "surrogateescape", newline="")
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=delimiter != " ")
    line, width = 1, 0
    try:
        for fields in reader:
            if checked and reader.line_num > line and _swallows_rows(fields, delimiter, width):
                raise csv.Error
            yield line, fields
            line, width = reader.line_num + 1, len(fields) or width
    except csv.Error:
        if checked:
            raise ForecasterError(
                f"Line {line} has a quotation mark that is not closed, so it takes in the lines "
                "after it, or a value too long to read. Correct that line."
            ) from None


def _swallows_rows(fields: list[str], delimiter: str, width: int) -> bool:
    """Whether a value that runs over several lines holds what look like rows of the table."""
    later = (line for field in fields for line in field.splitlines()[1:])
    return width > 1 and any(
        line.count(delimiter) >= width - 1 and re.search(r"\d", line) for line in later
    )


def confirm_encoding(grid: Grid, positions: list[int], summary: ImportSummary) -> None:
    """Accept Windows-1252 for these values if they read as a Western language, and say so."""
    guessed = [at for at in positions if at in grid.guessed]
    for at in guessed:
        if _NOT_WESTERN.search(str(grid.values[at])):
            line = grid.lines[(grid.cells == at).any(axis=1).argmax()]
            readings = "; ".join(
                f"--encoding {name} reads {shown(grid.guessed[at].decode(name, 'replace'))}"
                for name in _likely(b"\n".join(islice(grid.guessed.values(), 2_000)))
            )
            raise UsageError(
                f"Line {line} is not UTF-8, and the file does not say which code page it is in. "
                f"Save it as CSV UTF-8, or name the encoding: {readings}."
            )
    if guessed:
        summary.warnings.append(
            f"The text is not UTF-8 and was read as Windows-1252, as in "
            f"{shown(grid.values[guessed[0]])}. If that is misspelt, name the code page with "
            "--encoding."
        )


def _likely(sample: bytes) -> list[str]:
    """Detection is unreliable on short texts, so it only suggests."""
    from charset_normalizer import from_bytes

    usual = ["cp1250", "cp1251", "cp1253", "cp1254", "cp850", "cp932", "cp949", "gbk", "big5"]
    found = [match.encoding for match in from_bytes(sample, cp_isolation=usual)]
    return list(dict.fromkeys([*found[:4], "cp1250", "cp1251", "cp1252"]))
