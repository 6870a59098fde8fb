"""Running unattended: the nightly scheduler, and the retries and webhook around a run."""
