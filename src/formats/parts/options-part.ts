// The part `options`: a JSON request without its edges, matrix or points.
import type { RequestOptions } from '../../../schemas/requests.ts';
import { invalid } from '../../errors.ts';
import type { Pairs } from '../../model/solution.ts';
import { type Body, jsonBytes } from '../decode.ts';
import type { EdgeBuffer } from '../edge-buffer.ts';
import type { Reading } from '../input.ts';
import { readJsonFields } from '../json/request.ts';
import { Scanner } from '../json/scanner.ts';
import { type Pools, poolsFor } from '../numbering.ts';
import { type ListFields, validateOptions } from '../request.ts';
import { type Graph, PairCollector } from './pair-table.ts';

export interface OptionsPart {
  readonly options: RequestOptions;
  /** Their ids are keys of the part's own pools, since the graph is not known yet. */
  readonly lists: ListFields;
  readonly pools: Pools;
}

export function readOptionsPart(body: Body, reading: Reading): OptionsPart {
  const scanner = new Scanner(jsonBytes(body, reading.budget));
  const pools = poolsFor(reading);
  const { lists, rest } = readJsonFields(scanner, pools, reading, '');
  scanner.expectEnd();
  const ofGraph = ['edges', 'matrix', 'points'].find((field) => field in rest || field in lists);
  if (ofGraph) throw invalid(`"${ofGraph}" is no option. Send the graph as the main file.`, { pointer: `/${ofGraph}` });
  // One route needs `edges`, which the main file has.
  validateOptions({ ...rest, edges: [] }, reading, '');
  for (const field of Object.keys(lists)) delete rest[field];
  return { options: rest, lists, pools };
}

export function pairsOfList(field: string, list: EdgeBuffer, pools: Pools, graph: Graph, reading: Reading): Pairs {
  const pairs = new PairCollector(graph, list.count, reading);
  for (let pair = 0; pair < list.count; pair++) {
    const ids = [pools[0].idOf(list.source[pair]), pools[1].idOf(list.target[pair])];
    pairs.add(ids.map(String), () => ({ pointer: `/${field}/${pair}` }));
  }
  return pairs.finish();
}
