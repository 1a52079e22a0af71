"""The peers from SciPy: python3 scipy_peers.py CONTESTANT JOB. Each returns its timed steps, fit and evaluate."""

import json
import sys
from time import perf_counter

import numpy as np
from scipy import interpolate, linalg
from scipy.spatial import cKDTree

job = json.loads(sys.argv[2])
options = job.get("options", {})
arrays = {name: np.fromfile(path) for name, path in job["files"].items()}
values = arrays["values"]
points = arrays["points"].reshape(len(values), -1)


def places():
    """The queries, or the grid's nodes with x fastest."""
    if "queries" in arrays:
        return arrays["queries"].reshape(-1, job["dimension"])
    axes = np.meshgrid(*[np.linspace(0, 1, job["side"])] * job["dimension"], indexing="ij")
    return np.column_stack([axis.ravel() for axis in reversed(axes)])


def interpolator():
    queries = places()
    kind = getattr(interpolate, options.pop("class"))
    return lambda: kind(points, values, **options), lambda model: model(queries)


def inverse_distance():
    queries = places()

    def evaluate(tree):
        distances, indices = tree.query(queries, k=options["neighbors"])
        weights = 1 / np.maximum(distances * distances, 1e-300)
        return np.einsum("ij,ij->i", weights, values[indices]) / weights.sum(axis=1)

    return lambda: cKDTree(points), evaluate


def spline():
    side = round(len(values) ** 0.5)
    given, wanted = np.linspace(0, 1, side), np.linspace(0, 1, job["side"])
    table = values.reshape(side, side)
    return lambda: interpolate.RectBivariateSpline(given, given, table), lambda model: model(wanted, wanted)


def leja_derivatives():
    """Interpolation at discrete Leja points. All but the LU of each point's matrix is vectorised, in blocks."""
    queries = places()
    degree = options["degree"]
    powers = np.array([(total - j, j) for total in range(degree + 1) for j in range(total + 1)])
    terms = len(powers)
    block = 2000

    def differentiate(tree, centres):
        distances, indices = tree.query(centres, k=options["neighbors"])
        radii = distances[:, -1]
        local = (points[indices] - centres[:, None]) / radii[:, None, None]
        x, y = (np.vander(local[..., axis].ravel(), degree + 1, increasing=True) for axis in (0, 1))
        matrices = (x[:, powers[:, 0]] * y[:, powers[:, 1]]).reshape(len(centres), -1, terms)
        coefficients = np.empty((len(centres), terms))
        for i, (matrix, right) in enumerate(zip(matrices, values[indices])):
            lu, pivots = linalg.lu_factor(matrix, check_finite=False)
            right = linalg.lapack.dlaswp(right[:, None], pivots)[:terms, 0]
            coefficients[i] = linalg.lapack.dgetrs(lu[:terms], unpivoted, right)[0]
        # The gradient and the Hessian: ν! c / h^|ν|.
        return coefficients[:, 1:6] * [1, 1, 2, 1, 2] / radii[:, None] ** [1, 1, 2, 2, 2]

    def evaluate(tree):
        blocks = [differentiate(tree, queries[i : i + block]) for i in range(0, len(queries), block)]
        return np.concatenate(blocks)[:, 0]

    unpivoted = np.arange(terms, dtype=np.int32)
    return lambda: cKDTree(points), evaluate


fit, evaluate = globals()[sys.argv[1]]()
seconds = {"fit": [], "evaluate": []}
for _ in range(job["runs"]):
    model = answer = None
    start = perf_counter()
    model = fit()
    fitted = perf_counter()
    answer = evaluate(model)
    seconds["evaluate"].append(perf_counter() - fitted)
    seconds["fit"].append(fitted - start)
answer.tofile(job["output"])
print(json.dumps(seconds))
