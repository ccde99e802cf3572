"""The results of one model."""

import html
import json
import os
from functools import cached_property
from typing import Any, Literal

from . import _native
from ._values import FilePath

Verdict = Literal["pass", "fail", "incomplete"]


class Result:
    """What `run` gives. `print` shows the command's summary, and a notebook the whole report."""

    __module__ = "ferrospan"

    def __init__(self, analysis: _native.Analysis) -> None:
        self._analysis = analysis
        self._verdict: Verdict | None = self.summary["verdict"]

    @cached_property
    def summary(self) -> dict[str, Any]:
        """All of summary.json."""
        return dict(json.loads(self._analysis.summary_json()))

    @property
    def verdict(self) -> Verdict | None:
        """`None` if the model asks for no check."""
        return self._verdict

    @property
    def table_names(self) -> list[str]:
        """The names of the CSV files, without `.csv`."""
        return list(self._tables)

    def table(self, name: str) -> dict[str, list[Any]]:
        """The columns of one CSV file, such as `"beam-service"`. An empty cell is `None`."""
        if name not in self._tables:
            raise KeyError(f"there is no table {name!r}; use one of {', '.join(self._tables)}")
        return {heading: list(column) for heading, column in self._tables[name].items()}

    def write(self, folder: FilePath, *, plots: bool = True) -> None:
        """Writes the files of `ferrospan run` into a folder, which is made if need be."""
        self._analysis.write(os.fsdecode(folder), plots)

    @cached_property
    def _tables(self) -> dict[str, dict[str, list[Any]]]:
        return dict(json.loads(self._analysis.tables_json()))

    def __str__(self) -> str:
        return self._analysis.summary_text()

    def __repr__(self) -> str:
        return f"<ferrospan.Result {self.summary['title']!r}: {self.verdict or 'no verdict'}>"

    def _repr_html_(self) -> str:
        # A frame keeps the report's style sheet out of the notebook.
        page = html.escape(self._analysis.html())
        style = "width: 100%; height: 50em; border: 0; background: white"
        return f'<iframe sandbox style="{style}" srcdoc="{page}"></iframe>'
