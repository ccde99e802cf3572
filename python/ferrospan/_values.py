"""Python's and numpy's values as the JSON that the native half reads."""

import json
import math
import os
from collections.abc import Mapping
from datetime import date, time, timedelta
from decimal import Decimal
from numbers import Real
from typing import Any

from ._errors import InputError

# Far more than any model needs.
MOST_LEVELS = 32


FilePath = str | os.PathLike[str]
Model = FilePath | Mapping[str, Any]


def encoded_model(model: Model) -> str | bytes:
    if isinstance(model, str | os.PathLike):
        return os.fsdecode(model)
    if not isinstance(model, Mapping):
        raise TypeError(f"the model is {kind_of(model)}; give a path or a dict")
    return encoded(plain(model, ["model"]))


def encoded_parameters(parameters: Mapping[str, Any]) -> bytes:
    if not hasattr(parameters, "items"):
        raise TypeError(f"the parameters are {kind_of(parameters)}; give a dict")
    return encoded(plain(dict(parameters.items()), ["parameters"]))


def plain(value: Any, place: list[str]) -> Any:
    """`place` is the argument's name, and then each key or index down to the value."""
    if len(place) > MOST_LEVELS:
        cause = f"the values are nested more than {MOST_LEVELS} deep"
        raise _fault(place[:3], cause, "check that no list or dict holds itself")
    if isinstance(value, bool):
        return value
    if isinstance(value, str | os.PathLike):
        return _text(os.fspath(value), place)
    if is_time(value):
        raise _fault(place, "a date or a time is not a value", "give a number or text")
    if isinstance(value, Real | Decimal):
        return _number(value, place)
    if isinstance(value, Mapping):
        return {
            plain_key(key, place): plain(item, [*place, f".{key}"]) for key, item in value.items()
        }
    if isinstance(value, list | tuple | range):
        return [plain(item, [*place, f"[{index}]"]) for index, item in enumerate(value)]
    if hasattr(value, "tolist"):
        return plain(value.tolist(), [*place, ""])
    remedy = "give a number, text, True or False, a list or a dict, or leave the key out"
    raise _fault(place, f"{kind_of(value)} is not a value", remedy)


def is_time(value: object) -> bool:
    """Those of numpy would otherwise pass for whole numbers."""
    is_numpys = getattr(getattr(value, "dtype", None), "kind", None) in ("m", "M")
    return is_numpys or isinstance(value, date | time | timedelta)


def _number(value: Real | Decimal, place: list[str]) -> float:
    try:
        number = float(value)
    except (OverflowError, ValueError):
        number = math.inf
    if not math.isfinite(number):
        remedy = "give an ordinary number or, for an empty cell of a row, None"
        raise _fault(place, f"{number} is not a finite number", remedy)
    return number


def plain_key(key: object, place: list[str]) -> str:
    if not isinstance(key, str):
        raise _fault(place, f"the key {key!r} is not text", "name each entry by a string")
    return _text(key, place)


def _text(text: str, place: list[str]) -> str:
    try:
        text.encode()
    except UnicodeEncodeError:
        raise _fault(place, "the text is not valid Unicode", "check its encoding") from None
    return text


def encoded(value: Any) -> bytes:
    return json.dumps(value).encode()


def kind_of(value: object) -> str:
    return "None" if value is None else f"an object of type {type(value).__name__}"


def _fault(place: list[str], cause: str, remedy: str) -> InputError:
    key = "".join(place).removeprefix("model.")
    return InputError(f"{key}: {cause}", remedy, place[0])
