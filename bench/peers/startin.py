"""Sibson's interpolation by startinpy. See ../in_python.py for the shape of a contestant."""

import numpy as np
import startinpy


def natural_neighbor(job):
    queries, rows = job.places(), np.c_[job.points, job.values]

    def fit():
        mesh = startinpy.DT()
        mesh.snap_tolerance = 1e-12
        # It walks from the last point, so strips of nearby points are its best case.
        strips = np.floor(rows[:, 1] * len(rows) ** 0.5 / 4)
        mesh.insert(rows[np.lexsort((rows[:, 0] * (-1) ** strips, strips))])
        return mesh

    # With "precompute" it is slower at this size.
    return fit, lambda mesh: mesh.interpolate({"method": "NNI"}, queries)
