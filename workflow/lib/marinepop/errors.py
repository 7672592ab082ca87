"""The two failures that are reported as a message and not as a traceback."""


class InputError(ValueError):
    """A file, setting or argument that cannot be used. The message says where, and the remedy."""


class ConvergenceError(RuntimeError):
    """An iteration that stopped short of its tolerance."""
