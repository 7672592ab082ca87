"""Writes the invented records and the netCDF stack of the examples and of `marinepop init`."""

from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from marinepop.seasonal.sinusoid import sinusoid

HERE = Path(__file__).parent
RECORDS, NETWORKS = HERE / "site-records", HERE / "connectivity"
TEMPLATES = HERE.parents[1] / "config/templates/data"
NOTICE = "Invented for marinepop's examples"
TEMPERATURE, SALINITY = [9.5, -3.0, -2.5], [31.0, 0.8, 0.4]
FARMS = ["Inner Bay", "Narrows", "Outer Skerry", "007"]

random = np.random.default_rng(1)


def invented(coefficients, dates, noise=0.4):
    return (sinusoid(coefficients, dates.day_of_year) + random.normal(0, noise, len(dates))).round(
        1
    )


def samples(dates):
    water = {"temperature": invented(TEMPERATURE, dates), "salinity": invented(SALINITY, dates)}
    return pd.DataFrame({"date": dates.date, **water})


def write_table(table, path, title=f"# {NOTICE}", **options):
    path.write_text(f"{title}\n{table.to_csv(index=False, **options)}", encoding="utf-8")


def write_logger(dates):
    table = samples(dates).assign(date=dates.strftime("%d.%m.%Y"), flag=1)
    table.loc[2, "salinity"], table.loc[3, ["temperature", "flag"]] = -999, (45.0, 4)
    table.columns = ["Date", "Temp (°C)", "PSAL", "QC flag"]
    write_table(table, RECORDS / "logger.csv", NOTICE, sep=";", decimal=",")


def write_monthly(dates):
    fahrenheit = (invented(TEMPERATURE, dates) * 1.8 + 32).round(1).reshape(-1, 12)
    table = pd.DataFrame(fahrenheit, dates.year.unique().rename("Year"), dates[:12].strftime("%b"))
    write_table(table.reset_index(), RECORDS / "monthly.csv", f"Sea temperature (°F). {NOTICE}")


def write_survey(dates):
    places = [(station, depth) for station in ("A1", "B2") for depth in (0, 5, 20)]
    table = pd.concat(samples(dates).assign(station=one, depth=depth) for one, depth in places)
    with pd.ExcelWriter(RECORDS / "survey.xlsx") as book:
        pd.DataFrame({"About": [NOTICE]}).to_excel(book, sheet_name="About", index=False)
        table.to_excel(book, sheet_name="Casts", index=False)


def write_grid(dates):
    cells = np.array([[np.nan, 0.0, 0.2], [np.nan, np.nan, 0.1]])  # NaN is land
    kelvin = invented(TEMPERATURE, dates)[:, None, None] + cells + 273.15
    said = {"standard_name": "sea_surface_temperature", "units": "K"}
    axes = {"time": dates, "lat": [60.0, 60.1], "lon": [4.8, 4.9, 5.0]}
    grid = xr.Dataset(
        {"sst": (list(axes), kelvin.astype("float32"), said)}, axes, {"title": NOTICE}
    )
    grid.to_netcdf(RECORDS / "grid.nc", engine="scipy")


def write_farm_records(dates):
    tables = [
        pd.DataFrame(
            {"farm": farm, "date": dates, "temperature": invented([mean, -3, -2.5], dates)}
        )
        for farm, mean in zip(FARMS, [10.0, 9.5, 9.0, 9.2], strict=True)
    ]
    write_table(pd.concat(tables), NETWORKS / "farm_records.csv")


def write_stack():
    places = np.arange(len(FARMS))
    density = np.exp(-np.abs(places[:, None] - places)) * random.uniform(0, 0.8, (5, 4, 4))
    axes = {"time": pd.date_range("2023-05-01", periods=5), "destination": FARMS, "source": FARMS}
    variable = (list(axes), density.round(4), {"units": "km-2"})
    stack = xr.Dataset({"density": variable}, axes, {"title": NOTICE})
    stack.to_netcdf(NETWORKS / "daily.nc", engine="scipy")


if __name__ == "__main__":
    fortnights = pd.date_range("2022-01-05", "2023-12-31", freq="14D")
    mid_months = pd.date_range("2021-01-01", "2023-12-01", freq="MS") + pd.Timedelta(days=14)
    write_table(samples(fortnights), TEMPLATES / "my_bay.csv")
    write_logger(fortnights)
    write_monthly(mid_months)
    write_survey(mid_months[12:])
    write_grid(fortnights)
    write_farm_records(mid_months[24:])
    write_stack()
