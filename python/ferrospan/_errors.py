"""The exceptions of the package."""


class InputError(ValueError):
    """A model, its parameters or a table cannot be read, or is not valid.

    `path` is the file at fault or, for a value, the name of the argument. `line` counts from 1.
    A value has none, and its `cause` starts with the key.
    """

    __module__ = "ferrospan"

    def __init__(
        self, cause: str, remedy: str, path: str, line: int | None = None, text: str | None = None
    ) -> None:
        super().__init__(cause, remedy, path, line, text)
        self.cause = cause
        self.remedy = remedy
        self.path = path
        self.line = line
        self._text = text or f"{cause}\n --> {path}\n  = help: {remedy}"

    def __str__(self) -> str:
        return self._text.removeprefix("error: ")


class AnalysisError(RuntimeError):
    """A valid model has no solution. The message gives the cause and the remedy."""

    __module__ = "ferrospan"
