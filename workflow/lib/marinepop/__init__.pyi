from .cli import snakefile as snakefile
from .errors import ConvergenceError as ConvergenceError
from .errors import InputError as InputError
from .matrices.control import target_reproduction_number as target_reproduction_number
from .matrices.control import type_reproduction_number as type_reproduction_number
from .matrices.next_generation import age_structured_productivity as age_structured_productivity
from .matrices.next_generation import discrete_next_generation as discrete_next_generation
from .matrices.next_generation import discrete_productivity as discrete_productivity
from .matrices.next_generation import next_generation_matrix as next_generation_matrix
from .matrices.next_generation import ode_next_generation as ode_next_generation
from .matrices.next_generation import ode_productivity as ode_productivity
from .matrices.perron import perron_root as perron_root
from .matrices.perron import perron_vectors as perron_vectors
from .matrices.perron import spectral_radius as spectral_radius
from .matrices.sources import column_sums as column_sums
from .matrices.sources import contributions_to_r0 as contributions_to_r0
from .matrices.sources import elasticities as elasticities
from .matrices.sources import growth_bounds as growth_bounds
from .matrices.sources import project_generations as project_generations
from .matrices.sources import row_sums as row_sums

__version__: str
