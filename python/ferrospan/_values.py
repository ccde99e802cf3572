"""Python's, numpy's and pandas' values as the JSON that the native half reads."""

import json
import math
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Real
from typing import Any, Protocol

from ._errors import InputError

# Far more than any model needs.
MOST_LEVELS = 32


class DataFrame(Protocol):
    """As that of pandas."""

    @property
    def columns(self) -> Any: ...
    def to_dict(self, *args: Any, **kwargs: Any) -> Any: ...


FilePath = str | os.PathLike[str]
Model = FilePath | Mapping[str, Any]
Rows = FilePath | Iterable[Mapping[str, Any]] | DataFrame


def encoded_model(model: Model) -> str | bytes:
    if isinstance(model, str | os.PathLike):
        return os.fsdecode(model)
    if not isinstance(model, Mapping):
        raise TypeError(f"the model is {_kind(model)}; give a path or a dict")
    return _encoded(_plain(model, ["model"]))


def encoded_parameters(parameters: Mapping[str, Any]) -> bytes:
    if not hasattr(parameters, "items"):
        raise TypeError(f"the parameters are {_kind(parameters)}; give a dict")
    return _encoded(_plain(dict(parameters.items()), ["parameters"]))


def encoded_rows(rows: Rows) -> str | bytes:
    if isinstance(rows, str | os.PathLike):
        return os.fsdecode(rows)
    records = _frame_records(rows) if hasattr(rows, "columns") else rows
    if isinstance(records, Mapping | bytes) or not isinstance(records, Iterable):
        raise TypeError(f"the rows are {_kind(rows)}; give a path, a list of dicts or a data frame")
    return _encoded([_record(row, index) for index, row in enumerate(records)])


def _frame_records(frame: Any) -> list[dict[str, Any]]:
    """A cell that the frame counts as missing is empty, as it was in the frame's file."""
    headings = list(frame.columns)
    for heading in headings:
        if headings.count(heading) > 1:
            raise InputError(f"two columns are headed `{heading}`", "remove one", "rows")
    if hasattr(frame, "to_dicts"):
        return list(frame.to_dicts())
    # An index with a name was a column, and may set a parameter.
    named = [name for name in frame.index.names if name is not None and name not in headings]
    if named:
        frame = frame.reset_index(level=named)
    return list(frame.astype(object).where(frame.notna(), None).to_dict("records"))


def _record(row: object, index: int) -> dict[str, Any]:
    if not isinstance(row, Mapping):
        raise TypeError(f"rows[{index}] is {_kind(row)}; give a dict for each member")
    record = {}
    for heading, value in row.items():
        place = ["rows", f"[{index}]"]
        cell = [*place, f".{heading}"]
        record[_key(heading, place)] = "" if value is None else _plain(value, cell)
    return record


def _plain(value: Any, place: list[str]) -> Any:
    """`place` is the argument's name, and then each key or index down to the value."""
    if len(place) > MOST_LEVELS:
        cause = f"the values are nested more than {MOST_LEVELS} deep"
        raise _fault(place[:3], cause, "check that no list or dict holds itself")
    if isinstance(value, bool):
        return value
    if isinstance(value, str | os.PathLike):
        return _text(os.fspath(value), place)
    if isinstance(value, Real | Decimal):
        return _number(value, place)
    if isinstance(value, Mapping):
        return {_key(key, place): _plain(item, [*place, f".{key}"]) for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item, [*place, f"[{index}]"]) for index, item in enumerate(value)]
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), [*place, ""])
    remedy = "give a number, text, True or False, a list or a dict, or leave the key out"
    raise _fault(place, f"{_kind(value)} is not a value", remedy)


def _number(value: Real | Decimal, place: list[str]) -> float:
    try:
        number = float(value)
    except (OverflowError, ValueError):
        number = math.inf
    if not math.isfinite(number):
        remedy = "give an ordinary number or, for an empty cell of a row, None"
        raise _fault(place, f"{number} is not a finite number", remedy)
    return number


def _key(key: object, place: list[str]) -> str:
    if not isinstance(key, str):
        raise _fault(place, f"the key {key!r} is not text", "name each entry by a string")
    return _text(key, place)


def _text(text: str, place: list[str]) -> str:
    try:
        text.encode()
    except UnicodeEncodeError:
        raise _fault(place, "the text is not valid Unicode", "check its encoding") from None
    return text


def _encoded(value: Any) -> bytes:
    return json.dumps(value).encode()


def _kind(value: object) -> str:
    return "None" if value is None else f"an object of type {type(value).__name__}"


def _fault(place: list[str], cause: str, remedy: str) -> InputError:
    key = "".join(place).removeprefix("model.")
    return InputError(f"{key}: {cause}", remedy, place[0])
