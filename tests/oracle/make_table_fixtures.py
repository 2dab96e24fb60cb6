"""Has pandas write the small HDF5 tables in tests/formats/data, in the layouts that users' files come in."""

from pathlib import Path

import numpy as np
import pandas as pd

FOLDER = Path(__file__).resolve().parents[1] / "formats" / "data"


def numbered(levels: dict[str, list[str]], index: pd.Index) -> pd.DataFrame:
    """A table whose cell in row r and column c holds 100 r + c + 0.5."""
    columns = pd.MultiIndex.from_product(list(levels.values()), names=list(levels))
    values = 100 * np.arange(len(index))[:, None] + np.arange(len(columns)) + 0.5
    return pd.DataFrame(values, index=index, columns=columns)


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    names = {"scorer": ["net"], "individuals": ["zoë", "abe"], "bodyparts": ["tail", "nose"]}
    tracks = numbered(names | {"coords": ["x", "y", "likelihood"]}, pd.Index([4, 5, 7]))
    # Columns of another type go into a block of their own.
    tracks = tracks.astype({tracks.columns[1]: np.float32, tracks.columns[9]: np.float32})
    tracks.to_hdf(FOLDER / "fixed.h5", key="predictions", mode="w", format="fixed")
    tracks.columns = pd.MultiIndex.from_tuples(
        [tuple(np.str_(name) for name in column) for column in tracks.columns], names=tracks.columns.names
    )
    tracks.to_hdf(FOLDER / "table.h5", key="tracks", mode="w", format="table", index=False, complevel=5)

    images = pd.MultiIndex.from_product([["labeled-data"], ["007"], ["b.png", "a.png"]])
    labels = numbered({"scorer": ["me"], "bodyparts": ["tail", "nose"], "coords": ["x", "y"]}, images)
    labels.iloc[1, :2] = np.nan
    labels.to_hdf(FOLDER / "labels.h5", key="df_with_missing", mode="w")


if __name__ == "__main__":
    main()
