"""A Python contestant's process, as process.mjs describes: python3 bench/in_python.py FILE#NAME JOB

A contestant takes the job, does any untimed preparation, and returns its timed steps: fit() and evaluate(model).
"""

import json
import runpy
import sys
from pathlib import Path
from time import perf_counter

import numpy as np


class Job:
    def __init__(self, text: str):
        job = json.loads(text)
        self.side, self.queries = job.get("side"), None
        vars(self).update(job)
        vars(self).update({name: np.fromfile(path) for name, path in job["files"].items()})
        if "points" in job["files"]:
            self.points = self.points.reshape(-1, self.dimension)

    def places(self) -> np.ndarray:
        """The queries, or the grid's nodes with x fastest."""
        if self.queries is not None:
            return self.queries.reshape(-1, self.dimension)
        axes = np.meshgrid(*[np.linspace(0, 1, self.side)] * self.dimension, indexing="ij")
        return np.column_stack([axis.ravel() for axis in reversed(axes)])


def say(**message: float) -> None:
    print(json.dumps(message), flush=True)


file, name = sys.argv[1].split("#")
job = Job(sys.argv[2])
fit, evaluate = runpy.run_path(str(Path(__file__).parent / file))[name](job)
say()
for command in sys.stdin:
    if command.strip() == "run":
        model = answer = None
        start = perf_counter()
        model = fit()
        fitted = perf_counter()
        answer = evaluate(model)
        say(fit=fitted - start, evaluate=perf_counter() - fitted)
    else:
        np.asarray(answer, dtype=float).tofile(job.output)
        say()
