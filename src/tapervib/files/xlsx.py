"""The cells of an .xlsx workbook.

The standard library does the reading, so that tower files need nothing beyond NumPy and SciPy, on the
command line and in a browser alike.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ..errors import InputError
from .rows import DATE, MOST_ROWS, UNSAVED_FORMULA, Cell, Reading, Row, too_many_rows

_MOST_UNPACKED = 300_000_000
_BUILT_IN_DATES = {*range(14, 23), *range(45, 48)}


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        ElementTree.ParseError,
        LookupError,
        ValueError,
        RuntimeError,
        EOFError,
    ):
        raise InputError(
            "This is not a readable .xlsx workbook. Save the table again as .xlsx or CSV."
        ) from None


def sheets(content: bytes) -> Iterator[Reading]:
    """The visible sheets, in order."""
    with _reading():
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
            raise InputError("The workbook is too large. Copy the table of stations into a file of its own.")

        def part(name: str) -> Element:
            return (
                ElementTree.fromstring(archive.read(name)) if name in archive.namelist() else Element("none")
            )

        strings = [_text(item) for item in part("xl/sharedStrings.xml")]
        dates = _date_styles(part("xl/styles.xml"))
        targets = {link.get("Id"): link.get("Target", "") for link in part("xl/_rels/workbook.xml.rels")}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            if sheet.get("state", "visible") == "visible":
                link = [value for key, value in sheet.items() if key.endswith("}id")][0]
                xml = archive.read(posixpath.join("xl", targets[link]).lstrip("/"))
                yield Reading(_rows(xml, strings, dates), sheet=sheet.get("name", "?"))


def _text(element: Element) -> str:
    return "".join(run.text or "" for path in ("{*}t", "{*}r/{*}t") for run in element.iterfind(path)).strip()


def _date_styles(styles: Element) -> set[str]:
    """The styles that show a number as a date. Spreadsheets turn a typed 1.5 into one unasked."""
    dates = {str(number) for number in _BUILT_IN_DATES}
    for custom in styles.iterfind(".//{*}numFmt"):
        if re.search("[dmyh]", re.sub(r'"[^"]*"|\[[^]]*]|[\\_*].', "", custom.get("formatCode", "")).lower()):
            dates.add(custom.get("numFmtId", ""))
    return {
        str(i)
        for i, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if style.get("numFmtId") in dates
    }


def _rows(xml: bytes, strings: list[str], dates: set[str]) -> Iterator[Row]:
    if xml.count(b"</row>") > MOST_ROWS + 1000 and xml.count(b"</v></c></row>") > MOST_ROWS:
        raise too_many_rows()
    number = 0
    with _reading():
        for _, row in ElementTree.iterparse(io.BytesIO(xml)):
            if not row.tag.endswith("}row"):
                continue
            number = int(row.get("r", number + 1))
            cells: list[Cell] = []
            for cell in row:
                position = 0
                for letter in cell.get("r", "").rstrip("0123456789")[:3]:
                    position = 26 * position + ord(letter) - ord("@")
                cells += [""] * (position - 1 - len(cells)) + [_value(cell, strings, dates)]
            row.clear()
            yield number, cells


def _value(cell: Element, strings: list[str], dates: set[str]) -> Cell:
    parts = {child.tag.rpartition("}")[2]: child for child in cell}
    kind, value = cell.get("t", "n"), parts["v"].text if "v" in parts else None
    if "is" in parts:
        return _text(parts["is"])
    if not value:
        return UNSAVED_FORMULA if "f" in parts and kind != "str" else ""
    if kind == "s":
        return strings[int(value)]
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    if kind == "n":
        return DATE if cell.get("s") in dates else float(value)
    return value.strip()
