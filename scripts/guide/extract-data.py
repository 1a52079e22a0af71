"""Writes docs/data/ from the Debian packages libncarg-data and ferret-datasets, and from world-atlas.

Needs SciPy and GDAL. The argument is the folder that holds usr/share: / where the packages are installed.
"""
import gzip
import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

SHARE = Path(sys.argv[1]) / "usr/share"
ROOT = Path(__file__).resolve().parents[2]
OUT = ROOT / "docs/data"
WEST, EAST, SOUTH, NORTH = -125, -66, 24, 50
SNAPSHOT_HOUR = 21
MISSING = -9999


def variables(path):
    return {name: variable.data for name, variable in netcdf_file(SHARE / path, mmap=False).variables.items()}


def write_table(name, header, rows):
    text = "".join(f"{line}\n" for line in [header, *rows]).encode()
    (OUT / name).write_bytes(gzip.compress(text, mtime=0) if name.endswith(".gz") else text)


def cell(value, digits):
    return "" if value == MISSING else f"{value:.{digits}f}"


def write_weather():
    data = variables("ncarg/data/cdf/950318_sao.cdf")

    def reports(hour):
        """Each station's first report of the hour that has a temperature, as its label and its row."""
        first = {}
        for row, (lon, lat, temperature) in enumerate(zip(*(data[name][:, hour] for name in ("lon", "lat", "T")))):
            if WEST < lon < EAST and SOUTH < lat < NORTH and temperature != MISSING:
                station = b"".join(data["id"][row, hour]).decode()
                first.setdefault(station, (f"{station},{lon:.2f},{lat:.2f}", row))
        return sorted(first.values())

    def snapshot(label, row):
        elevation, temperature, speed, direction = (data[name][row, SNAPSHOT_HOUR] for name in ("elev", "T", "SPD", "DIR"))
        # A calm has no direction.
        wind = [cell(speed, 1), cell(direction if speed > 0 else MISSING, 0)]
        return ",".join([label, cell(elevation, 0), cell(temperature, 1), *wind])

    rows = [snapshot(*report) for report in reports(SNAPSHOT_HOUR)]
    write_table("weather.csv", "station,lon,lat,elevation,temperature,wind_speed,wind_direction", rows)
    hours = sorted((label, hour, data["T"][row, hour]) for hour in range(24) for label, row in reports(hour))
    rows = [f"{label},{hour},{temperature:.1f}" for label, hour, temperature in hours]
    write_table("hourly.csv.gz", "station,lon,lat,hour,temperature", rows)


def write_elevation():
    """Every second node of ETOPO5, with the sea at 0."""
    heights = variables("ferret-vis/data/etopo5.cdf")["ROSE"]
    rows, columns = (12 * (90 + SOUTH), 12 * (90 + NORTH)), (12 * (360 + WEST), 12 * (360 + EAST))
    cells = np.maximum(0, heights[rows[1] - 1 : rows[0] : -2, columns[0] + 1 : columns[1] : 2])
    header = f"ncols {cells.shape[1]}\nnrows {cells.shape[0]}\nxllcorner {WEST}\nyllcorner {SOUTH}\ncellsize {1 / 6}"
    grid = OUT / "elevation.asc"
    np.savetxt(grid, cells, fmt="%d", header=header, comments="")
    flags = "-q -ot Int16 -a_srs EPSG:4326 -co COMPRESS=DEFLATE -co PREDICTOR=2".split()
    subprocess.run(["gdal_translate", *flags, grid, OUT / "elevation.tif"], check=True)
    grid.unlink()


def write_survey():
    """The cells along 70 wandering lines over the Spanish Peaks, in metres."""
    data = variables("ncarg/data/cdf/trinidad.nc")
    rows = []
    for line in range(70):
        for column in range(960, 1500):
            row = round(270 + 5 * line + 1.4 * np.sin(column / 37 + 2.1 * line))
            height = 0.3048 * data["data"][row, column]
            rows.append(f"{data['lon'][column]:.5f},{data['lat'][row]:.5f},{height:.0f}")
    write_table("survey.csv.gz", "lon,lat,height", rows)


def write_outline():
    countries = ROOT / "node_modules/world-atlas/countries-50m.json"
    flags = f"-f GeoJSON -select name -spat {WEST} {SOUTH} {EAST} {NORTH} -clipsrc spat_extent -simplify 0.02".split()
    flags += ["-lco", "COORDINATE_PRECISION=2", "-where", "name = 'United States of America'"]
    subprocess.run(["ogr2ogr", *flags, OUT / "usa.geojson", countries, "countries"], check=True)


write_weather()
write_elevation()
write_survey()
write_outline()
