"""Reads the table that ../large.mjs has written."""

from pathlib import Path

import pandas


def reading(job):
    rows = 20_000 if getattr(job, "smoke", False) else job.rows

    def evaluate(_):
        assert len(pandas.read_csv(Path(job.output).parent / f"rows-{rows}.csv")) == rows

    return lambda: None, evaluate
