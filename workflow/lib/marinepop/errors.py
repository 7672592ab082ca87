"""The two failures that are reported as a message and not as a traceback."""


class InputError(ValueError):
    """A file, setting or argument that cannot be used. The message says where, and the remedy."""


class ConvergenceError(RuntimeError):
    """An iteration that stopped short of its tolerance."""


class ChoiceNeeded(InputError):
    """A refusal that a setting would mend. `choices` has the values that the setting could take.

    A key within another is written with a dot, as in `columns.temperature`.
    """

    def __init__(self, message: str, choices: dict[str, list] | None = None) -> None:
        super().__init__(message)
        self.choices = choices or {}
