"""Read a table however it was saved: delimited text in any usual encoding, R's output, or xlsx."""

from fishtables.grid import TableError
from fishtables.table import Table, read_table

__all__ = ["Table", "TableError", "read_table"]
