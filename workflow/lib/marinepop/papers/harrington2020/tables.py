"""The numbers of sections 4.3 and 4.5, as tables."""

import numpy as np
import pandas as pd
import xarray as xr


def critical_spacings(data: xr.Dataset) -> pd.DataFrame:
    """The spacings at which R0 and each patch's column sum fall to 1; blank if not in range."""
    table = data["persists_to"].to_dataframe("r0")
    for patch in data["patch"].values:
        table[f"patch_{patch}"] = data["source_to"].sel(patch=patch).to_series()
    columns = ["factor", "diffusion", "advection", "r0", *table.filter(like="patch_")]
    return table[columns].replace(np.inf, np.nan).reset_index()


def treatments(data: xr.Dataset) -> pd.DataFrame:
    """Fig. 8's changes, and what control of each treated patch can do."""
    table = data[["type_number", "residual_r0", "control"]].to_dataframe(["scaling", "treated"])
    changes = data["change"].to_series().unstack("measure").add_prefix("change_in_")
    columns = ["factor", "treated_patch", *changes, "type_number", "residual_r0", "control"]
    return table.join(changes)[columns].reset_index()
