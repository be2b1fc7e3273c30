"""Natural frequencies of tapered columns and towers.

The public interface is what the book's API reference lists: the names below, and those in the
`__all__` of the modules in `tapervib.methods`. SI units throughout.
"""

from .errors import BucklingError, InputError, NotApplicableError, TapervibError
from .methods.converged import buckling, buckling_factor, modes
from .methods.result import Buckling, Modes
from .model import (
    GRAVITY, STEEL, Circle, Column, Legs, Material, PointMass, Polygon, Properties, Rectangle, Segment, frustum,
)
