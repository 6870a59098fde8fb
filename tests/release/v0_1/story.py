"""What was done with release 0.1 to make its stored databases."""

from tests.release import catalogue, probes

tables = catalogue.tables


def fill(url):
    """Three monthly runs with overrides between them, and a single-SKU run."""
    probes.import_tables(url, tables())
    probes.run_three_months(url)
    probes.cli("run", "--as-of", probes.TODAY, "--sku", "NEW", "--db", url)
