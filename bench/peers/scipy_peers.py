"""The peers from SciPy. See ../in_python.py for the shape of a contestant."""

import numpy as np
from scipy import interpolate, linalg
from scipy.spatial import cKDTree


def interpolator(job):
    queries = job.places()
    kind = getattr(interpolate, job.options.pop("class"))
    return lambda: kind(job.points, job.values, **job.options), lambda model: model(queries)


def inverse_distance(job):
    queries = job.places()

    def evaluate(tree):
        distances, indices = tree.query(queries, k=job.options["neighbors"])
        weights = 1 / np.maximum(distances * distances, 1e-300)
        return np.einsum("ij,ij->i", weights, job.values[indices]) / weights.sum(axis=1)

    return lambda: cKDTree(job.points), evaluate


def spline(job):
    side = round(len(job.values) ** 0.5)
    given, wanted = np.linspace(0, 1, side), np.linspace(0, 1, job.side)
    table = job.values.reshape(side, side)
    return lambda: interpolate.RectBivariateSpline(given, given, table), lambda model: model(wanted, wanted)


def leja_derivatives(job):
    """Interpolation at discrete Leja points. All but the LU of each point's matrix is vectorised, in blocks."""
    queries = job.places()
    degree = job.options["degree"]
    powers = np.array([(total - j, j) for total in range(degree + 1) for j in range(total + 1)])
    terms = len(powers)
    block = 2000

    def differentiate(tree, centres):
        distances, indices = tree.query(centres, k=job.options["neighbors"])
        radii = distances[:, -1]
        local = (job.points[indices] - centres[:, None]) / radii[:, None, None]
        x, y = (np.vander(local[..., axis].ravel(), degree + 1, increasing=True) for axis in (0, 1))
        matrices = (x[:, powers[:, 0]] * y[:, powers[:, 1]]).reshape(len(centres), -1, terms)
        coefficients = np.empty((len(centres), terms))
        for i, (matrix, right) in enumerate(zip(matrices, job.values[indices])):
            lu, pivots = linalg.lu_factor(matrix, check_finite=False)
            right = linalg.lapack.dlaswp(right[:, None], pivots)[:terms, 0]
            coefficients[i] = linalg.lapack.dgetrs(lu[:terms], unpivoted, right)[0]
        # The gradient and the Hessian: ν! c / h^|ν|.
        return coefficients[:, 1:6] * [1, 1, 2, 1, 2] / radii[:, None] ** [1, 1, 2, 2, 2]

    def evaluate(tree):
        blocks = [differentiate(tree, queries[i : i + block]) for i in range(0, len(queries), block)]
        return np.concatenate(blocks)[:, 0]

    unpivoted = np.arange(terms, dtype=np.int32)
    return lambda: cKDTree(job.points), evaluate
