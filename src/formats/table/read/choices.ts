import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import { quoted } from '../../../model/names.ts';
import { EdgeBuffer } from '../../edge-buffer.ts';
import type { Input, Reading } from '../../input.ts';
import { numberEdges, poolsFor } from '../../numbering.ts';
import { isAbsent } from '../cells.ts';
import type { ChoicePlan } from '../plan.ts';
import { capacityAt } from './capacities.ts';
import { idAt } from './ids.ts';
import type { Rows } from './rows.ts';

/** An edge for each choice, which weighs its rank. `edge` counts the rows. */
export function readChoices(rows: Rows, { frame, names, choices }: ChoicePlan, reading: Reading): Input {
  const { budget } = reading;
  const { bytes, hasNumberIds = false } = frame.sample.text;
  const pools = poolsFor(reading);
  const edges = new EdgeBuffer(bytes.length / 2, reading.isWeighted, budget);
  const rowOfEdge = new Int32Array(edges.source.length);
  const capacityOfPerson = new Map<number, number>();
  for (let row = 0; rows.next(); row++) {
    const name = idAt(rows, names, hasNumberIds);
    if (name === '') throw invalid(`column ${names + 1} has no name. Every row needs one.`, rows.place(names));
    const person = pools[0].keyOf(name);
    if (capacityOfPerson.has(person)) {
      reading.warn('rows-merged', `${quoted(name)} has more than one row, and has the choices of them all.`);
    }
    capacityOfPerson.set(person, frame.capacityColumn === NONE ? Number.NaN : capacityAt(rows, frame.capacityColumn));
    for (const { column, rank } of choices) {
      if (column >= rows.width || isAbsent(rows.text(column))) continue;
      rowOfEdge[edges.count] = row;
      edges.push(person, pools[1].keyOf(idAt(rows, column, hasNumberIds)), rank);
    }
    if (row % 2 ** 12 === 0) budget.admitVertices(Math.max(capacityOfPerson.size, pools[1].tokenCount));
  }
  const people = reading.isBipartite ? Int32Array.from(capacityOfPerson.keys()) : undefined;
  const rowCapacity = frame.capacityColumn === NONE ? undefined : [...capacityOfPerson.values()];
  return { ...numberEdges(edges, pools, reading, [people, undefined]), indexOfEdge: rowOfEdge, rowCapacity };
}
