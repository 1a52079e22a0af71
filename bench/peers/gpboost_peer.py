"""GPBoost on the satellite image of suites/kriging.mjs, as in_python.py describes."""

import gpboost
import numpy as np


def clouds(job):
    rows = np.loadtxt(job.options["path"], delimiter=",", skiprows=1)
    rows[:, :2] -= rows[:, :2].mean(axis=0)
    seen, hidden = rows[rows[:, 3] == 0], rows[rows[:, 3] == 1]

    def trend(part: np.ndarray) -> np.ndarray:
        return np.column_stack([np.ones(len(part)), part[:, :2]])

    # GPBoost misreads a column that is a view, so each is copied.
    def fit() -> gpboost.GPModel:
        model = gpboost.GPModel(
            gp_coords=seen[:, :2].copy(), cov_function="exponential", gp_approx="vecchia", num_parallel_threads=1
        )
        model.fit(y=seen[:, 2].copy(), X=trend(seen))
        return model

    def evaluate(model: gpboost.GPModel) -> None:
        found = model.predict(gp_coords_pred=hidden[:, :2].copy(), X_pred=trend(hidden), predict_var=True)
        error = np.sqrt(np.mean((found["mu"] - hidden[:, 2]) ** 2))
        if not (error < job.options["implausible"] and np.all(found["var"] > 0)):
            raise ValueError(f"The answer is wrong: its RMS error is {error:.3g}.")

    return fit, evaluate
