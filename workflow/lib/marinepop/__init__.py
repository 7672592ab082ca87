"""Sea-louse and marine metapopulation models.

The public interface is the names of this module, listed in ``__init__.pyi``. They load on first
use. Submodules are internal and may move.
"""

import lazy_loader

__version__ = "0.1.0"

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
