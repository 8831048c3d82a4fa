"""Writes everything that is derived from the API table. Usage: generate.py SOURCE_ROOT"""

import sys
from pathlib import Path

import c_entries
import c_headers
import call_reference
import driver_tables
import entry_calls
import fortran_bindings
import fortran_module
import fortran_test
import man_pages
import misuse_calls
from api_table import Table, TableError, read_table, read_types

NOTICE = "Generated from libgl/api/table: edit that, not this file."


def outputs(table: Table, types: dict[str, str]) -> dict[str, list[str]]:
    c_notice, fortran_notice = f"/* {NOTICE} */", f"! {NOTICE}"
    files = {
        "docs/calls.md": [f"<!-- {NOTICE} -->", *call_reference.page(table)],
        "generated/strong_symbols.h": [c_notice, *c_entries.strong_symbols(table.calls)],
        "generated/driver_tables.h": [c_notice, *driver_tables.tables(table, types)],
        "generated/irisgl.f90": [fortran_notice, *fortran_module.module(table, types)],
        "generated/bindings_test.f90": [fortran_notice, *fortran_test.caller(table, types)],
        "generated/bindings_test_gl.c": [c_notice, *fortran_test.receiver(table, types)],
        "generated/entry_calls.h": [c_notice, *entry_calls.entries(table)],
        "generated/misuse_calls.h": [c_notice, *misuse_calls.callers(table)],
        "generated/misuse_constants.h": [c_notice, *misuse_calls.constants(table)],
        "generated/fortran_wrappers.c": [c_notice, *fortran_bindings.wrappers(table)],
    }
    for family in table.families:
        files[f"generated/calls/{family.name}.h"] = [c_notice, *c_entries.header(family)]
        files[f"generated/calls/{family.name}.c"] = [c_notice, *c_entries.source(family)]
    for name in table.constants:
        files[f"include/gl/{name}.h"] = [c_notice, *c_headers.header(table, name)]
    for name in ("gl", "device", "get", "feed", "irisgl"):
        files[f"include/gl/f{name}.h"] = [
            fortran_notice, *fortran_bindings.include_file(table, name, aix=False)]
    for name in ("gl", "device"):
        files[f"include/gl/aix/f{name}.h"] = [
            fortran_notice, *fortran_bindings.include_file(table, name, aix=True)]
    for name, page in man_pages.pages(table, types).items():
        files[f"generated/man/{name}"] = [f'.\\" {NOTICE}', *page]
    return files


def write_if_changed(path: Path, text: str) -> None:
    """An unchanged file keeps its date, so that make rebuilds only what a row affects."""
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def remove_leftovers(root: Path, wanted: set[Path]) -> None:
    """Removes the files of calls and families that have left the table."""
    for suffix in ("c", "h", "f90", "3irisgl"):
        for path in set(root.glob(f"generated/**/*.{suffix}")) - wanted:
            path.unlink()


def main(root: Path) -> int:
    try:
        table = read_table(root)
    except TableError as error:
        print(error, file=sys.stderr)
        return 1
    files = {root / name: lines for name, lines in outputs(table, read_types(root)).items()}
    for path, lines in files.items():
        write_if_changed(path, "\n".join(lines) + "\n")
    remove_leftovers(root, set(files))
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
