"""Names for the kinds of array that the methods pass about."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
# Large tables of heads are kept in single precision.
Heads = NDArray[np.float32]
