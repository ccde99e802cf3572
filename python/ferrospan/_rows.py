"""Lists of dicts and data frames as the rows of a schedule."""

import os
import re
from collections.abc import Iterable, Mapping
from typing import Any, Protocol

from ._errors import InputError
from ._values import FilePath, encoded, is_time, kind_of, plain, plain_key

# What pandas and polars call a column that had no heading, and one that repeated another's.
NO_HEADING = re.compile(r"|Unnamed: \d+|_duplicated_\d+|__UNNAMED__\d+")
REPEATED = re.compile(r"(.+?)(\.\d+|_duplicated_\d+)")
GIVE_THE_PATH = "or give the path of the file in place of the frame"


class DataFrame(Protocol):
    """As that of pandas."""

    @property
    def columns(self) -> Any: ...
    def to_dict(self, *args: Any, **kwargs: Any) -> Any: ...


Rows = FilePath | Iterable[Mapping[Any, Any]] | DataFrame


def encoded_rows(rows: Rows) -> str | bytes:
    if isinstance(rows, str | os.PathLike):
        return os.fsdecode(rows)
    given = _frame_records(rows) if hasattr(rows, "to_dict") and hasattr(rows, "columns") else rows
    if isinstance(given, Mapping | bytes) or not isinstance(given, Iterable):
        remedy = "give a path, a list of dicts or a data frame"
        raise TypeError(f"the rows are {kind_of(rows)}; {remedy}")
    records = [_record(row, index) for index, row in enumerate(given)]
    _refuse_lost_headings(records)
    return encoded(records)


def _frame_records(frame: Any) -> list[dict[str, Any]]:
    """A cell that the frame counts as missing is empty."""
    if hasattr(frame, "to_dicts"):
        return list(frame.to_dicts())
    if frame.columns.nlevels > 1:
        raise InputError("the headings have several levels", f"join them, {GIVE_THE_PATH}", "rows")
    # An index with a name was a column, and may set a parameter.
    for name in frame.index.names:
        if name is None:
            continue
        values = frame.index.get_level_values(name)
        if name not in frame.columns or list(frame[name]) != list(values):
            frame = frame.copy()
            frame.insert(0, name, values, allow_duplicates=True)
    frame = frame.rename(columns=str)
    for heading in frame.columns[frame.columns.duplicated()]:
        raise InputError(f"two columns are headed `{heading}`", "remove one", "rows")
    return list(frame.astype(object).where(frame.notna(), None).to_dict("records"))


def _record(row: object, index: int) -> dict[str, Any]:
    if not isinstance(row, Mapping):
        raise TypeError(f"rows[{index}] is {kind_of(row)}; give a dict for each member")
    place = ["rows", f"[{index}]"]
    return {plain_key(key, place): _cell(value, [*place, f".{key}"]) for key, value in row.items()}


def _cell(value: object, place: list[str]) -> Any:
    if value is None:
        return ""
    return str(value) if is_time(value) else plain(value, place)


def _refuse_lost_headings(records: list[dict[str, Any]]) -> None:
    """Such a column may hold more spans of the column before it, or another value of a load."""
    headings = list(dict.fromkeys(heading for record in records for heading in record))
    for heading in headings[1:]:
        repeated = REPEATED.fullmatch(heading)
        if NO_HEADING.fullmatch(heading):
            cause = f"the column `{heading}` has values but had no heading"
        elif repeated and repeated[1] in headings:
            cause = f"the column `{heading}` seems to have been a second `{repeated[1]}`"
        else:
            continue
        if any(record.get(heading, "") != "" for record in records):
            raise InputError(cause, f"rename or remove it, {GIVE_THE_PATH}", "rows")
        for record in records:
            record.pop(heading, None)
