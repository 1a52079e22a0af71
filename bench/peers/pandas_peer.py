"""Reads the table that ../large.mjs has written."""

from pathlib import Path

import pandas

# From 3.1 on it would take every core, where the other contestants have one.
if hasattr(pandas.options.mode, "max_threads"):
    pandas.options.mode.max_threads = 1


def reading(job):
    rows = 20_000 if getattr(job, "smoke", False) else job.rows

    def evaluate(_):
        assert len(pandas.read_csv(Path(job.output).parent / f"rows-{rows}.csv")) == rows

    return lambda: None, evaluate
