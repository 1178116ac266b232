// An .npz archive: one array, or the parts of a SciPy sparse matrix.
import { invalid } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { counted, quoted, VertexNames } from '../../model/names.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import type { Archive } from '../archive.ts';
import { EdgeBuffer } from '../edge-buffer.ts';
import type { Input, Reading } from '../input.ts';
import { checkSquare } from '../symmetry.ts';
import { warnOfOverruled, withoutForbidden } from '../zeros.ts';
import { type NpyFile, numbersOf, openNpy, typeOf } from './array.ts';
import { readDenseArray } from './dense.ts';
import { forbidden } from './edges.ts';
import { withWordValues } from './word-values.ts';

type Numbers = ArrayLike<number>;

export function readNpz(archive: Archive, reading: Reading): Input {
  const arrays = archive.names.filter((name) => name.endsWith('.npy')).map((name) => name.slice(0, -'.npy'.length));
  const open = (name: string): NpyFile => {
    const bytes = archive.read(`${name}.npy`);
    if (bytes === undefined)
      throw invalid(`This sparse matrix lacks its array "${name}". Save it with scipy.sparse.save_npz.`);
    return openNpy(bytes);
  };
  if (arrays.length === 1) return readDenseArray(open(arrays[0]), reading);
  if (!['format', 'shape', 'data'].every((name) => arrays.includes(name))) {
    const listed = arrays.slice(0, 10).map(quoted).join(', ');
    throw invalid(
      `An .npz file must hold one array or one sparse matrix, but it has ${arrays.length} arrays: ${listed}.`,
    );
  }
  if (reading.query.layout !== undefined) throw invalid('A sparse matrix has one layout. Drop the parameter layout.');
  const format = open('format').data.toString('latin1', 0, 40).replaceAll('\0', '');
  if (!['csr', 'csc', 'coo'].includes(format))
    throw invalid(`The sparse format ${quoted(format)} is not read here. Save matrix.tocsr().`);
  const numbers = (name: string): Numbers => numbersOf(open(name), reading);
  const shape = numbers('shape');
  const [rows, columns] = [shape[0], shape[1]];
  if (shape.length !== 2 || ![rows, columns].every((size) => Number.isInteger(size) && size >= 0)) throw damaged();
  if (!reading.isBipartite) checkSquare(rows, columns);
  reading.budget.admitVertices(reading.isBipartite ? rows + columns : rows);
  const stored = open('data');
  const values = withWordValues(numbersOf(stored, reading), reading);
  reading.budget.admitEdges(values.length);
  const compressed = (): Numbers[] => [expand(numbers('indptr'), values.length), numbers('indices')];
  let places: Numbers[];
  if (format === 'coo') places = [numbers('row'), numbers('col')];
  else places = format === 'csr' ? compressed() : compressed().reverse();
  reading.summary = `A ${rows} × ${columns} sparse matrix with ${counted(values.length, 'stored value')}`;
  return readEntries(places, values, [rows, columns], typeOf(stored) === 'b1', reading);
}

function damaged(): Error {
  return invalid('The arrays of this sparse matrix do not fit together. Save it with scipy.sparse.save_npz.');
}

/** The line of each entry, from where each line starts. */
function expand(starts: Numbers, entryCount: number): Int32Array {
  const lines = new Int32Array(entryCount);
  if (starts[0] !== 0 || starts[starts.length - 1] !== entryCount) throw damaged();
  for (let line = 0; line + 1 < starts.length; line++) {
    if (!(starts[line] <= starts[line + 1])) throw damaged();
    lines.fill(line, starts[line], starts[line + 1]);
  }
  return lines;
}

function readEntries(
  places: readonly Numbers[],
  values: Numbers,
  shape: readonly number[],
  isBool: boolean,
  reading: Reading,
): Input {
  const { isBipartite, isWeighted, budget } = reading;
  const names = VertexNames.counting(0, shape[0], isBipartite ? shape[1] : null);
  const edges = new EdgeBuffer(values.length, true, budget);
  if (places.some(({ length }) => length !== values.length)) throw damaged();
  for (let entry = 0; entry < values.length; entry++) {
    const [row, column] = [places[0][entry], places[1][entry]];
    if (row !== row >>> 0 || column !== column >>> 0 || row >= shape[0] || column >= shape[1]) throw damaged();
    const value = values[entry];
    edges.push(
      row,
      names.right.first + column,
      Number.isFinite(value) ? value : forbidden(value, row, column, reading),
    );
    if (!Number.isFinite(value)) edges.forbid(entry);
  }
  const data = edges.finish(names);
  warnOfOverruled(edges.overruledCount, reading);
  const { source, target } = data;
  const weight = data.weight as Float64Array;
  // SciPy sums the entries of one cell, and True + True is True.
  forEachRepeat(source, target, names.vertexCount, (first, entry) => {
    weight[first] = isBool ? weight[first] || weight[entry] : weight[first] + weight[entry];
    if (Math.abs(weight[first]) === Number.POSITIVE_INFINITY)
      throw invalid('The entries of one cell add up to no finite number.');
    weight[entry] = Number.NaN;
  });
  if (!isBipartite) {
    // A symmetric matrix holds each edge twice.
    const [low, high] = [Math.min, Math.max].map((pick) => source.map((end, entry) => pick(end, target[entry])));
    forEachRepeat(low, high, names.vertexCount, (first, entry) => {
      if (weight[first] === weight[entry]) weight[entry] = Number.NaN;
    });
  }
  return withoutForbidden({ names, data }, isWeighted, !isWeighted);
}

/** Visits each entry whose two ends an earlier one has too, with the first of those. Linear time. */
function forEachRepeat(
  source: Int32Array,
  target: Int32Array,
  vertexCount: number,
  visit: (first: number, entry: number) => void,
): void {
  const head = new Int32Array(vertexCount).fill(NONE);
  const next = new Int32Array(source.length);
  for (let entry = source.length - 1; entry >= 0; entry--) {
    next[entry] = head[source[entry]];
    head[source[entry]] = entry;
  }
  const firstTo = new Int32Array(vertexCount).fill(NONE);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let entry = head[vertex]; entry !== NONE; entry = next[entry]) {
      checkpoint(1);
      const first = firstTo[target[entry]];
      if (first !== NONE && source[first] === vertex) visit(first, entry);
      else firstTo[target[entry]] = entry;
    }
  }
}
