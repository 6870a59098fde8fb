"""Tell someone that a run failed."""

import base64
import json
import logging
import socket
from datetime import date
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import unquote, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

import tenacity

from forecaster.settings import hide_passwords
from forecaster.settings.operations import RunSettings

log = logging.getLogger(__name__)

BACK_OFF = tenacity.wait_exponential()
_TRIES = 3
_TIMEOUT_SECONDS = 10


class _NoRedirects(HTTPRedirectHandler):
    """urllib would follow with a GET, drop the message and call that a success."""

    def redirect_request(self, *_: Any, **__: Any) -> None:
        return None


def report_failure(settings: RunSettings, as_of: date, error: str) -> None:
    """Post to the webhook, if there is one. Its own failure is only logged."""
    if settings.webhook_url is None:
        return
    host, error = socket.gethostname(), hide_passwords(error)
    # Chat services read "<!channel>" and "<address|words>" in `text` as markup.
    plain = error.replace("<", "&lt;").replace(">", "&gt;")
    message = {
        "event": "run_failed",
        "text": f"The forecaster run for {as_of} failed on {host}. {plain}",
        "as_of": as_of.isoformat(),
        "host": host,
        "error": error,
    }
    attempts = tenacity.Retrying(
        retry=tenacity.retry_if_exception(_may_pass),
        stop=tenacity.stop_after_attempt(_TRIES),
        wait=BACK_OFF,
        reraise=True,
    )
    try:
        attempts(_post, settings.webhook_url.get_secret_value(), json.dumps(message).encode())
    except Exception as trouble:
        log.warning("The webhook was not delivered: %s.", _without_address(trouble))


def _post(url: str, body: bytes) -> None:
    parts = urlsplit(url)
    login, _, place = parts.netloc.rpartition("@")
    headers = {"Content-Type": "application/json", "User-Agent": "forecaster"}
    if login:
        headers["Authorization"] = f"Basic {base64.b64encode(unquote(login).encode()).decode()}"
    request = Request(parts._replace(netloc=place).geturl(), body, headers)
    build_opener(_NoRedirects).open(request, timeout=_TIMEOUT_SECONDS).close()


def _may_pass(trouble: BaseException) -> bool:
    if isinstance(trouble, HTTPError):
        return trouble.code >= 500 or trouble.code == 429
    return isinstance(trouble, OSError)


def _without_address(trouble: Exception) -> str:
    """The address usually holds a token, and some errors quote it."""
    if isinstance(trouble, HTTPError):
        return f"it answered with status {trouble.code}"
    reason = trouble.reason if isinstance(trouble, URLError) else trouble
    return str(reason) if isinstance(reason, OSError) else type(trouble).__name__
