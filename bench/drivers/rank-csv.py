"""Ranks a sheet by TOPSIS as a user of pandas and pymcdm would: see ../rows/csv.ts."""

import sys

import numpy as np
import pandas as pd

library, file = sys.argv[1:]
sys.path.insert(0, library)

from pymcdm.methods import TOPSIS
from pymcdm.normalizations import vector_normalization

head = pd.read_csv(file, index_col=0, nrows=2)
table = pd.read_csv(file, index_col=0, skiprows=[1, 2])
weights = head.loc["weight"].to_numpy(float)
signs = np.where(head.loc["direction"] == "max", 1, -1)

scores = pd.Series(TOPSIS(vector_normalization)(table.to_numpy(), weights, signs), table.index)
ranks = scores.rank(method="min", ascending=False).astype(int)
pd.DataFrame({"scores": scores, "ranks": ranks}).to_csv(sys.stdout)
