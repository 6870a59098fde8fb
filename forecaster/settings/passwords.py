"""Keep passwords out of logs, errors and tables.

Settings make their passwords known here as they are built, so that any text can be cleaned later
by code that has no settings at hand.
"""

import os
import re
from urllib.parse import quote, quote_plus, unquote, unquote_plus

_MASK = "***"
_SHORT = 4  # a shorter password is hidden only as a whole word, or no message could be read
_IN_URL = re.compile(r"(://[^\s:/]*:)(\S*)(?=@)")
_KEYWORD = r"(?:\b|(?<=%3B))(?:pwd|(?:ssl)?password)"
_IN_KEYWORDS = re.compile(rf"({_KEYWORD}\s*=\s*)(\{{(?:[^}}]|\}}\}})*\}}|[^;\s]*)", re.IGNORECASE)
_IN_ENCODED_KEYWORDS = re.compile(rf"({_KEYWORD}%3D)([^&\s]*)", re.IGNORECASE)

_known: set[str] = set()


def hide_passwords(text: str) -> str:
    """`text` without any known password, nor anything that stands where a password would."""
    remember_password(os.environ.get("PGPASSWORD", ""))
    for word in sorted(_known, key=len, reverse=True):
        if len(word) >= _SHORT:
            text = text.replace(word, _MASK)
        else:
            text = re.sub(rf"(?<![^\W_]){re.escape(word)}(?![^\W_])", _MASK, text)
    for place in (_IN_URL, _IN_KEYWORDS, _IN_ENCODED_KEYWORDS):
        text = place.sub(rf"\1{_MASK}", text)
    return text


def remember_password(password: str) -> None:
    if not password.strip():
        return
    for form in (password, password.replace("}", "}}")):
        encoded = (quote(form, safe=""), quote(form, safe=" +"), quote_plus(form), quote(form))
        _known.update((form, repr(form)[1:-1], *encoded))


def remember_url(url: str) -> None:
    """Works on the text, because a URL that cannot be parsed is the likeliest to be shown."""
    # Up to the last @ of all, and up to the last one before the database's name.
    written = re.findall(r"://[^:/]*:(.*)@", url)
    written += re.findall(r"://[^:/]*:([^@]*(?:@[^/?]*)?)@", url)
    written += re.findall(rf"[?&]{_KEYWORD}=([^&]*)", url, re.IGNORECASE)
    for password in written:
        for form in (password, unquote(password), unquote_plus(password)):
            remember_password(form)
    for text in (url, unquote_plus(url)):
        for braced, bare in re.findall(
            rf"{_KEYWORD}\s*=\s*(?:\{{((?:[^}}]|\}}\}})*)\}}|([^;]*))", text, re.IGNORECASE
        ):
            remember_password(braced.replace("}}", "}") or bare)
