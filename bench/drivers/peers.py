"""Times a method of pyDecision or pymcdm: see ../drive.ts."""

import json
import runpy
import sys
import time
from pathlib import Path

import numpy as np

library, method, folder, calls = sys.argv[1:]
given = {file.name: np.fromfile(file) for file in Path(folder).iterdir()}
weights, signs = given["weights"], given["signs"]
table = np.ascontiguousarray(given.pop("table").reshape(len(signs), -1).T)
thresholds = [np.full(len(signs), level) for level in given.get("thresholds", [])]


def pydecision(module, function):
    # The package as a whole would need many libraries that these methods do not use.
    return runpy.run_path(str(Path(library, "pyDecision", "algorithm", module)))[function]


def topsis():
    solve = pydecision("topsis.py", "topsis_method")
    directions = ["max" if sign > 0 else "min" for sign in signs]
    return lambda: {"scores": solve(table, weights, directions, graph=False, verbose=False)}


def electre3():
    solve = pydecision("e_iii.py", "electre_iii")
    q, p, v = thresholds
    return lambda: dict(zip(["concordance", "credibility"], solve(table, P=p, Q=q, V=v, W=weights)))


def promethee2():
    sys.path.insert(0, library)
    from pymcdm.methods import PROMETHEE_II

    q, p, _ = thresholds
    return lambda: {"flows": PROMETHEE_II("vshape_2", p=p, q=q)(table, weights, signs)}


call = {"topsis": topsis, "electre3": electre3, "promethee2": promethee2}[method]()
seconds = []
for _ in range(int(calls)):
    started = time.perf_counter()
    answer = call()
    seconds.append(time.perf_counter() - started)
json.dump({"seconds": seconds, "answer": {name: x.ravel().tolist() for name, x in answer.items()}}, sys.stdout)
