"""What SciPy and startinpy give on random points. Usage: python peers.py > ../fixtures/delaunay-peers.json"""

import json
from importlib.metadata import version

import numpy as np
import scipy
import startinpy
from scipy.interpolate import LinearNDInterpolator

random = np.random.default_rng(1)
points, values = random.random((300, 2)).round(6), random.random(300).round(3)
queries = (1.1 * random.random((200, 2)) - 0.05).round(6)
mesh = startinpy.DT()
mesh.snap_tolerance = 1e-12
mesh.insert(np.c_[points, values])


def listed(array):
    return [None if np.isnan(x) else float(x) for x in np.ravel(array)]


results = {
    "versions": f"SciPy {scipy.__version__}, startinpy {version('startinpy')}",
    "points": listed(points),
    "values": listed(values),
    "queries": listed(queries),
    "linear": listed(LinearNDInterpolator(points, values)(queries)),
    "natural-neighbor": listed(mesh.interpolate({"method": "NNI"}, queries)),
}
print(json.dumps(results))
