"""Running unattended.

`scheduler.serve` starts a run each night. `unattended.run` is one run with retries and the webhook.
"""
