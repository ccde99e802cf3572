"""Nonlinear analysis of reinforced-concrete bridge and floor members.

A model is the path of a model file, or a dict with the same keys and units.
"""

import json
import warnings
from collections.abc import Mapping
from typing import Any

from . import _native
from ._errors import AnalysisError, InputError
from ._result import Result
from ._rows import Rows as _Rows
from ._rows import encoded_rows as _encoded_rows
from ._values import Model as _Model
from ._values import encoded_model as _encoded_model
from ._values import encoded_parameters as _encoded_parameters

__all__ = ["AnalysisError", "InputError", "Result", "batch", "design", "run"]
__version__: str = _native.VERSION


def run(model: _Model, parameters: Mapping[str, Any] | None = None) -> Result:
    """Analyses and checks one model, with other values for some of its `[parameters]`.

    Raises `InputError` or `AnalysisError`. A member that fails is a result, not an error.
    """
    values = None if parameters is None else _encoded_parameters(parameters)
    return Result(_native.run(_encoded_model(model), values))


def batch(model: _Model, rows: _Rows) -> list[dict[str, Any]]:
    """Checks one member for each row, and gives a dict for each, as the rows of results.csv.

    `rows` is the path of a table, a list of dicts or a data frame. A fault in one row costs only
    that row, whose `status` is `"error"`; a fault in the model or the headings raises `InputError`.
    """
    return _members(_native.batch(_encoded_model(model), _encoded_rows(rows), False))


def design(model: _Model, rows: _Rows | None = None) -> list[dict[str, Any]]:
    """As `batch`, with the bars that each row leaves empty chosen and proved.

    Without `rows`, the list holds the model itself.
    """
    table = None if rows is None else _encoded_rows(rows)
    return _members(_native.batch(_encoded_model(model), table, True))


def _members(reply: str) -> list[dict[str, Any]]:
    results = json.loads(reply)
    for warning in results["warnings"]:
        warnings.warn(warning, stacklevel=3)
    return [dict(zip(results["headings"], row, strict=True)) for row in results["rows"]]
