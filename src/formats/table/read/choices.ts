import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { IdPool } from '../../../model/id-pool.ts';
import { Names, quoted } from '../../../model/names.ts';
import { findUsedKeys } from '../../../model/used-keys.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { numberEdges, poolsFor } from '../../numbering.ts';
import { isAbsent, itemsOf } from '../cells.ts';
import type { ChoicePlan } from '../plan.ts';
import { capacityAt } from './capacities.ts';
import { idAt } from './ids.ts';
import { parseRanks, weightOfRank, withUnlisted } from './ranks.ts';
import type { Rows } from './rows.ts';

const OPTION_CAPACITY = 'capacity.right.';
const MOST_NAMED_OPTIONS = 10;

/** An edge for each choice, which weighs its rank. `edge` counts the rows. */
export function readChoices(rows: Rows, { frame, names, choices, separator }: ChoicePlan, reading: Reading): Input {
  const { budget, query } = reading;
  const { bytes, hasNumberIds = false } = frame.sample.text;
  const pools = poolsFor(reading);
  const edges = new EdgeBuffer(bytes.length / 2, reading.isWeighted, budget);
  const rowOfEdge = new Int32Array(edges.source.length);
  const capacityOfPerson = new Map<number, number>();
  const { wordValues } = frame;
  const ranks = parseRanks(query.ranks);
  for (let row = 0; rows.next(); row++) {
    const name = names === NONE ? row : idAt(rows, names, hasNumberIds);
    if (name === '') throw invalid(`column ${names + 1} has no name. Every row needs one.`, rows.place(names));
    const person = pools[0].keyOf(name);
    if (capacityOfPerson.has(person)) {
      reading.warn('rows-merged', `${quoted(name)} has more than one row, and has the choices of them all.`);
    }
    capacityOfPerson.set(person, frame.capacityColumn === NONE ? Number.NaN : capacityAt(rows, frame.capacityColumn));
    // Each further item of a cell moves the later choices down by one rank.
    let shift = 0;
    for (const { column, rank } of choices) {
      const cell = column < rows.width ? rows.text(column) : '';
      if (isAbsent(cell) || (wordValues.size > 0 && Number.isNaN(wordValues.get(cell.toLowerCase())))) continue;
      const options = separator ? itemsOf(cell, separator) : [hasNumberIds ? idAt(rows, column, true) : cell];
      for (let at = 0; at < options.length; at++) {
        if (at > 0) shift++;
        rowOfEdge[edges.count] = row;
        const weight = ranks ? weightOfRank(ranks, rank + shift, rows.place(column)) : rank + shift;
        edges.push(person, pools[1].keyOf(options[at]), weight);
      }
    }
    if (row % 2 ** 12 === 0) budget.admitVertices(Math.max(capacityOfPerson.size, pools[1].tokenCount));
  }
  const people = reading.isBipartite ? Int32Array.from(capacityOfPerson.keys()) : undefined;
  const rowCapacity = frame.capacityColumn === NONE ? undefined : [...capacityOfPerson.values()];
  const input = numberEdges(edges, pools, reading, [people, people && declaredOptions(edges, pools[1], reading)]);
  return withUnlisted({ ...input, indexOfEdge: rowOfEdge, rowCapacity }, reading);
}

/** The keys of the options that were chosen, then of those that only a capacity in the query names. */
function declaredOptions(edges: EdgeBuffer, pool: IdPool, reading: Reading): Int32Array {
  const chosen = new Names(pool, findUsedKeys([edges.ends().target], reading.memory).keys, 0);
  const unchosen = Object.keys(reading.query)
    .filter((name) => name.startsWith(OPTION_CAPACITY))
    .map((name) => name.slice(OPTION_CAPACITY.length))
    .filter((id) => chosen.vertexOfText(id) === NONE);
  if (unchosen.length === 0) return chosen.keys;
  const listed = unchosen.slice(0, MOST_NAMED_OPTIONS).map(quoted).join(', ');
  reading.warn(
    'option-declared',
    `Nobody chose ${listed}, for which a capacity is given. If somebody did, check the spelling.`,
  );
  return Int32Array.from([...chosen.keys, ...unchosen.map((id) => pool.keyOf(id))]);
}
