from .errors import ConvergenceError as ConvergenceError
from .errors import InputError as InputError

__version__: str
