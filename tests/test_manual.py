"""The manual agrees with the code, and its links lead somewhere."""

import re
import tomllib

from pydantic import BaseModel, TypeAdapter

from forecaster.inputs import MOVEMENTS, OPTIONAL_TABLES
from forecaster.settings import Settings
from tests.support import ROOT

DOCS = ROOT / "docs"
TABLES = (MOVEMENTS, *OPTIONAL_TABLES)


def rows(page):
    """The cells of each table row that starts with a name."""
    lines = re.findall(r"^\| (\[?`.*)\|$", (DOCS / page).read_text("utf-8"), re.MULTILINE)
    return [[cell.strip() for cell in line.split("|")] for line in lines]


def settings_in(section, prefix=""):
    for name, field in type(section).model_fields.items():
        if isinstance(value := getattr(section, name), BaseModel):
            yield from settings_in(value, f"{prefix}{name}.")
        else:
            yield prefix + (field.alias or name), field


def spelt_out(name):
    if "LOGIN" in name:
        return [name.replace("LOGIN", login) for login in ("source", "output")]
    return [name.replace("TABLE", table.name) for table in TABLES]


def test_the_table_of_settings_has_every_name_and_default():
    documented = {
        name: default.strip("`")  # a later row is an exception to an earlier one
        for names, default, _ in rows("settings.md")
        for written in re.findall(r"`(.+?)`", names)
        for name in spelt_out(written)
    }
    del documented["source.movements.enabled"]  # the row says that it is for optional tables
    fields = dict(settings_in(Settings()))
    assert sorted(documented) == sorted(fields)
    for name, field in fields.items():
        if documented[name]:
            value = tomllib.loads(f"value = {documented[name]}")["value"]
            assert TypeAdapter(field.annotation).validate_python(value) == field.default, name
        else:
            assert field.default in (None, {}, ()), name


def test_every_input_column_is_listed():
    listed = {re.search(r"`(\w+)`", row[0])[1]: row[1] for row in rows("inputs.md") if row[2:]}
    listed["items"] += " ".join(row[0] for row in rows("inputs.md") if not row[2:])
    assert sorted(listed) == sorted(table.name for table in TABLES)
    for table in TABLES:
        words = set(re.findall(r"\w+", listed[table.name]))
        assert {column.name for column in table.columns} <= words, table.name


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_and_anchor_exists():
    broken = []
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert not broken
