"""Writes each problem of problems.json as pandas, NumPy, SciPy and NetworkX do."""
import json
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
from scipy import sparse


def write_matrix(p, path):
    cells = np.array(p["cells"], dtype=float)
    stored = np.nonzero(~np.isnan(cells))
    for form in ("csr", "csc", "coo"):
        sparse.save_npz(path(f"{form}.npz"), sparse.coo_matrix((cells[stored], stored), cells.shape).asformat(form))
    if p["isGeneral"]:
        np.fill_diagonal(cells, 0)
    if not p["isWeighted"]:
        cells = np.nan_to_num(cells)
    if np.all(cells == np.round(cells)):
        cells = cells.astype(int)
    frame = pd.DataFrame(cells, index=p["left"], columns=p["right"])
    frame.to_csv(path("frame.csv"))
    frame.to_csv(path("frame.tsv"), sep="\t", index_label=p["titles"][0])
    frame.to_csv(path("german.csv"), sep=";", decimal=",", encoding="utf-8-sig")
    frame.to_csv(path("no-index.csv"), index=False, na_rep="NA")
    frame.to_csv(path("no-header.csv"), header=False)
    frame.to_csv(path("bare.csv"), index=False, header=False, na_rep="NA")
    frame.reset_index().to_csv(path("reset.csv"))
    pd.read_csv(path("frame.csv")).to_csv(path("twice.csv"))
    frame.to_excel(path("frame.xlsx"), engine="openpyxl")
    frame.to_excel(path("offset.xlsx"), engine="xlsxwriter", startrow=2, startcol=1)
    frame.to_json(path("split.json"), orient="split", double_precision=15)
    Path(path("keyed.json")).write_text('{"matrix": %s}' % frame.to_json(orient="index", double_precision=15))
    forbidding = np.inf if "min" in p["target"] else -np.inf
    array = np.nan_to_num(cells, nan=forbidding) if cells.dtype == float else cells
    np.savetxt(path("savetxt.txt"), array)
    np.savetxt(path("savetxt.csv"), array, delimiter=",", fmt="%.12g", header="costs")
    np.save(path("array.npy"), np.asfortranarray(array))
    np.savez_compressed(path("array.npz"), costs=array)
    if p["isWeighted"] and not p["isGeneral"]:
        long = pd.DataFrame(p["edges"], columns=p["titles"])
        where = dict(index=p["titles"][0], columns=p["titles"][1], values=p["titles"][2])
        long.pivot(**where).to_csv(path("pivot.csv"))
        long.pivot_table(**where, margins=True).to_csv(path("margins.csv"))
        frame.stack().to_csv(path("stack.csv"))
        frame.stack().reset_index().to_csv(path("stack-reset.csv"))
        frame.stack().to_excel(path("stack.xlsx"))
        frame.melt(ignore_index=False).to_csv(path("melt.csv"))


def write_long(p, path):
    width = 3 if p["isWeighted"] else 2
    rows = [edge[:width] for edge in p["edges"]]
    frame = pd.DataFrame(rows, columns=p["titles"][:width])
    frame.to_csv(path("long.csv"))
    frame.to_csv(path("long-no-index.csv"), index=False)
    frame.to_csv(path("long-no-header.csv"), header=False)
    frame.to_csv(path("long-bare.csv"), index=False, header=False)
    frame.sample(frac=1, random_state=1).to_csv(path("long-shuffled.csv"))
    frame.to_excel(path("long.xlsx"))
    frame.to_json(path("records.json"), orient="records", double_precision=15)
    pd.DataFrame(rows).to_csv(path("tuples.csv"))
    if all(isinstance(end, int) for row in rows for end in row[:2]):
        np.savetxt(path("long-savetxt.txt"), rows)
        np.save(path("long.npy"), np.array(rows))
    if not p["isGeneral"] and set(p["left"]) & set(p["right"]):
        return
    graph = nx.Graph()
    graph.add_nodes_from(p["left"], bipartite=0)
    graph.add_nodes_from(p["right"], bipartite=1)
    graph.add_weighted_edges_from(rows) if p["isWeighted"] else graph.add_edges_from(rows)
    nx.write_edgelist(graph, path("nx.edgelist"))
    nx.write_weighted_edgelist(graph, path("nx-weighted.edgelist"))
    nx.to_pandas_edgelist(graph).to_csv(path("nx.csv"))
    Path(path("node-link.json")).write_text(json.dumps(nx.node_link_data(graph)))
    Path(path("edge-data.json")).write_text(json.dumps({"edges": list(graph.edges(data=True))}))


def write_choices(p, path):
    titles = [f"choice {rank}" for rank in range(1, len(p["choices"][0]))]
    frame = pd.DataFrame(p["choices"], columns=["student", *titles])
    frame.to_csv(path("choices.csv"))
    frame.set_index("student").to_csv(path("choices-indexed.csv"))
    frame.insert(0, "Timestamp", pd.date_range("2025-03-04 09:00", periods=len(frame), freq="7min"))
    frame.to_csv(path("form.csv"), index=False)
    frame.to_excel(path("form.xlsx"), index=False)


for number, problem in enumerate(json.loads(Path("problems.json").read_text())):
    write = {"matrix": write_matrix, "long": write_long, "choices": write_choices}[problem["form"]]
    write(problem, lambda name: f"{number}-{name}")
