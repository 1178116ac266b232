"""Times SciPy, LEMON and igraph, where installed, on the instance that bench/peers.ts describes on standard input."""
import importlib.util
import json
import multiprocessing
import pathlib
import shutil
import subprocess
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching, min_weight_full_bipartite_matching
from scipy.spatial.distance import cdist

task = json.load(sys.stdin)
route, options, shape, patience = task["route"], task["options"], task["shape"], task["patienceSeconds"]
folder = pathlib.Path(task["folder"])
sign = -1 if options.get("objective") == "min" else 1


def in_child(solve):
    """(weight, ms) of a solver that may hang, refuse the instance or fail: then None."""
    receive, send = multiprocessing.Pipe(False)

    def timed():
        try:
            start = time.perf_counter()
            send.send((float(solve()), 1000 * (time.perf_counter() - start)))
        except ValueError:
            send.send(None)

    child = multiprocessing.get_context("fork").Process(target=timed)
    child.start()
    result = receive.recv() if receive.poll(patience) else None
    child.kill()
    child.join()
    return result


def lemon(mode, count, source, target, gain, room=()):
    """LEMON maximises the gains, which must be integers. `room` is what `room_of` gives, for a flow."""
    binary = folder / "lemon"
    if not binary.exists() and shutil.which("g++"):
        code = pathlib.Path(__file__).with_name("lemon.cpp")
        subprocess.run(["g++", "-O3", "-march=native", "-DNDEBUG", "-w", code, "-o", binary, "-llemon"], capture_output=True)
    if not binary.exists() or np.any(gain != np.rint(gain)) or np.abs(gain).max() > 2**40:
        return None
    edges = np.column_stack([source, target, gain]).astype(np.int64).tobytes()
    try:
        done = subprocess.run([binary, mode, *map(str, (count, len(source), *room))], input=edges, capture_output=True, timeout=patience)
    except subprocess.TimeoutExpired:
        return None
    if done.returncode != 0:
        return None
    total, milliseconds = done.stdout.split()
    return sign * int(total), float(milliseconds)


def room_of(left, right, largest=None):
    """The arguments of LEMON's flow. Unless the largest size is given, it is taken to fill a side."""
    (left_least, left_most), (right_least, right_most) = (
        (options.get("minimum", {}).get(side, 0), options.get("capacity", {}).get(side, 1)) for side in ("left", "right"))
    size = -1 if "threshold" in options else options.get("pairs", largest or min(left * left_most, right * right_most))
    return left, size, left_least, left_most, right_least, right_most


def sweep_peers():
    """For a draw of bench/draws.ts. Under a threshold, the total is the weight less the threshold for each pair."""
    cells = np.fromfile(folder / "cells").reshape(shape["rows"], shape["columns"])
    rows, columns = np.nonzero(~np.isnan(cells))
    graph = (sum(cells.shape), rows, columns + len(cells), sign * (cells[rows, columns] - options.get("threshold", 0)))
    found = {f"LEMON {mode}": lambda mode=mode: lemon(mode, *graph, room_of(*cells.shape)) for mode in ("simplex", "scaling")}
    return {**found, **matrix_peers(cells)} if options.keys() == {"objective"} else found


def matrix_peers(cells):
    cost = np.where(np.isnan(cells), np.inf, -sign * cells)
    return {"SciPy": lambda: in_child(lambda: -sign * cost[linear_sum_assignment(cost)].sum())}


def peers():
    """A function for each peer that solves this kind of problem."""
    if "isDraw" in shape:
        return sweep_peers()
    if options.keys() & {"threshold", "pairs", "initialMatching", "bottleneck", "alternatives"} or route == "/general/postman":
        return {}
    if "coordinates" in shape:
        sides = np.split(np.fromfile(folder / "coordinates").reshape(-1, shape["dimension"]), [shape["rows"]])
        return {"SciPy": lambda: in_child(lambda: (cost := cdist(*sides))[linear_sum_assignment(cost)].sum())}
    if "cells" in shape:
        cells = np.fromfile(folder / "cells").reshape(shape["rows"], shape["columns"])
        return capacity_peers(cells) if "capacity" in options else matrix_peers(cells)
    source, target = (np.fromfile(folder / name, np.int32) for name in ("source", "target"))
    weight = np.fromfile(folder / "weight") if shape["weight"] else np.ones(len(source))
    left, right = shape["leftCount"], shape["rightCount"]
    graph = (left + right, source, target + left, sign * weight) if right else (left, source, target, sign * weight)
    cardinality = options.get("cardinality", "any" if sign > 0 and not right else "maximum")
    if route == "/general/max":
        return {"LEMON": lambda: lemon("cardinality", *graph)}
    if route == "/general/weighted" or cardinality == "any":
        return {"LEMON": lambda: lemon("any" if cardinality == "any" else "perfect", *graph)}
    matrix = csr_matrix((weight, (source, target)), (left, right))
    if route == "/bipartite/max":
        return {} if "capacity" in options else bipartite_peers(matrix, graph)
    # Finding the largest size is not timed. LEMON does it, as SciPy may not end on a graph of near neighbours.
    largest = None if "capacity" in options else lemon("cardinality", *graph[:3], np.ones(len(source)))
    room = room_of(left, right, largest and abs(largest[0]))
    found = {f"LEMON {mode}": lambda mode=mode: lemon(mode, *graph, room) for mode in ("simplex", "scaling")}
    if "capacity" not in options:
        found["LEMON"] = lambda: lemon("perfect", *graph)
        if weight.all():
            found["SciPy"] = lambda: in_child(lambda: matrix[min_weight_full_bipartite_matching(matrix, maximize=sign > 0)].sum())
    return found


def capacity_peers(cells):
    """LEMON takes integers, so fractions are solved on a grid of 2^-38 of the largest."""
    rows, columns = np.indices(cells.shape).reshape(2, -1)
    unit = 1 if np.all(cells == np.rint(cells)) else np.abs(cells).max() / 2**38
    graph = (sum(cells.shape), rows, columns + len(cells), np.rint(sign * cells.ravel() / unit))

    def run(mode):
        found = lemon(mode, *graph, room_of(*cells.shape))
        return found and (found[0] * unit, found[1])

    return {f"LEMON {mode}": lambda mode=mode: run(mode) for mode in ("simplex", "scaling")}


def bipartite_peers(matrix, graph):
    found = {
        "SciPy": lambda: in_child(lambda: (maximum_bipartite_matching(matrix) >= 0).sum()),
        "LEMON": lambda: lemon("cardinality", *graph),
    }
    if importlib.util.find_spec("igraph"):
        import igraph

        other = igraph.Graph(graph[0], np.column_stack(graph[1:3]).tolist())
        sides = [vertex >= matrix.shape[0] for vertex in range(graph[0])]
        found["igraph"] = lambda: in_child(lambda: sum(mate >= 0 for mate in igraph.GraphBase._maximum_bipartite_matching(other, sides)) // 2)
    return found


first = {}
for name, run in peers().items():
    if result := run():
        first[name] = result, run
        # Only the fastest counts, so a sweep need not wait for a peer that is far behind. The second is for reading the input.
        if "isDraw" in shape:
            patience = min(patience, 1 + result[1] / 500)
results = {name: result for name, (result, _) in first.items()}
if first:
    # The fastest gets a second run, as the service gets three.
    name = min(first, key=lambda name: first[name][0][1])
    results[name] = min(results[name], first[name][1]() or results[name], key=lambda result: result[1])
print(json.dumps([{"name": name, "weight": weight, "milliseconds": ms} for name, (weight, ms) in results.items()]))
