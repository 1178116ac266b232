// NetworkX's node_link_data, which D3 uses too.
import { invalid } from '../../errors.ts';
import type { Id } from '../../model/id-pool.ts';
import { quoted } from '../../model/names.ts';
import type { Reading } from '../input.ts';
import { graphTable } from '../networkx.ts';
import { isRuleName } from '../table/column-names.ts';
import { type Fields, writeRecords } from '../table/csv-writer.ts';
import type { TableText } from '../table/sample.ts';
import { UnusedKeys } from '../unused-keys.ts';
import { fieldsOf } from './cells.ts';
import { itemsOf } from './members.ts';
import type { Scanner } from './scanner.ts';

const KNOWN_KEYS = ['directed', 'multigraph', 'graph', 'nodes', 'links', 'edges'];
const BYTES_PER_NODE = 200;
const LEFT_VALUE = /^"?(0(\.0)?|false|left|top)"?$/i;
const RIGHT_VALUE = /^"(right|bottom)"$/i;

interface Node {
  /** The cell of its attribute `bipartite`. */
  readonly side: string | undefined;
  isLinked: boolean;
}

function idOfCell(cell: string): Id {
  return cell.startsWith('"')
    ? cell.slice(1, -1).replaceAll('""', '"')
    : Number.isSafeInteger(Number(cell))
      ? Number(cell)
      : cell;
}

export function nodeLinkTable(
  members: ReadonlyMap<string, number>,
  member: (key: string) => Scanner,
  linksKey: string,
  reading: Reading,
): TableText {
  const unknown = [...members.keys()].find((key) => !KNOWN_KEYS.includes(key));
  if (unknown !== undefined)
    throw invalid(`A node-link graph has no field ${quoted(unknown)}. Give options in the query.`);
  const nodes = readNodes(member('nodes'), reading);
  const leftValues = reading.isBipartite ? valuesOfLeftSide(nodes, reading) : null;
  const hasSides = leftValues !== null;
  const isRight = ({ side }: Node): boolean => hasSides && !leftValues.has(side);
  function* records(): Iterable<Fields> {
    const scanner = member(linksKey);
    for (const index of itemsOf(scanner, `/${linksKey}`)) {
      const pointer = `/${linksKey}/${index}`;
      const fields = new Map(fieldsOf(scanner, pointer));
      const cells = ['source', 'target'].map((end) => fields.get(end) ?? '');
      const ends = cells.map((cell) => nodes.get(cell)).filter((node) => node !== undefined);
      if (ends.length < 2)
        throw invalid(`${pointer} needs a "source" and a "target" that are ids in "nodes".`, { pointer });
      if (hasSides && isRight(ends[0]) === isRight(ends[1]))
        throw invalid(`${pointer} joins two nodes of one side.`, { pointer });
      for (const node of ends) node.isLinked = true;
      if (isRight(ends[0])) cells.reverse();
      for (const name of ['source', 'target', 'key']) fields.delete(name);
      yield [['source', cells[0]], ['target', cells[1]], ...fields];
    }
  }
  const written = writeRecords(records, 'None', reading.budget);
  const bytes = written.length > 1 ? written : Buffer.from('source,target,weight\n');
  const table = graphTable(bytes, reading);
  const isDirected = members.has('directed') && member('directed').takeWord('true');
  if (isDirected && !reading.isBipartite)
    reading.warn('direction-ignored', 'The graph is directed, and each edge was read as running both ways.');
  const lonely = [...nodes].filter(([, node]) => !node.isLinked);
  const isolated = [false, true].map((right) =>
    lonely.filter(([, node]) => isRight(node) === right).map(([cell]) => idOfCell(cell)),
  );
  const sides = reading.isBipartite && (hasSides || isDirected) ? ({ sides: 'columns' } as const) : {};
  return { ...table, hasNumberIds: true, isolated, implied: { ...table.implied, decimal: 'point', ...sides } };
}

/** The cells of `bipartite` that mean the left side, or null unless every node has the attribute. */
function valuesOfLeftSide(nodes: ReadonlyMap<string, Node>, reading: Reading): Set<string | undefined> | null {
  const found = new Set(Array.from(nodes.values(), ({ side }) => side));
  const values = [...found].filter((value) => value !== undefined);
  if (found.has(undefined)) {
    if (values.length > 0)
      reading.warn('sides-guessed', 'Only some nodes have "bipartite", so it was not used. Give it to every node.');
    return null;
  }
  const known = values.filter((value) => LEFT_VALUE.test(value));
  if (known.length > 0 || values.length < 2) return new Set(known);
  const shown = (value: string): string => (value === '' ? 'null' : quoted(idOfCell(value)));
  const [first, second, third] = values;
  if (third !== undefined)
    throw invalid(
      `"bipartite" is ${shown(first)}, ${shown(second)} and ${shown(third)}, but there are two sides. Write 0 for the left and 1 for the right.`,
    );
  const left = RIGHT_VALUE.test(first) || Number(second) < Number(first) ? second : first;
  reading.warn(
    'sides-guessed',
    `The nodes whose "bipartite" is ${shown(left)} were taken as the left side. To choose, write 0 for the left and 1 for the right.`,
  );
  return new Set([left]);
}

/** By the cell of each id. */
function readNodes(scanner: Scanner, reading: Reading): Map<string, Node> {
  const { budget } = reading;
  const rules = new UnusedKeys();
  const nodes = new Map<string, Node>();
  for (const index of itemsOf(scanner, '/nodes')) {
    const pointer = `/nodes/${index}`;
    let [id, side]: (string | undefined)[] = [];
    for (const [name, cell] of fieldsOf(scanner, pointer)) {
      if (name === 'id') id = cell;
      else if (name === 'bipartite') side = cell;
      else if (isRuleName(name)) rules.add(name, '/nodes', index);
    }
    if (!id || nodes.has(id)) throw invalid(`${pointer} needs an "id" of its own.`, { pointer });
    nodes.set(id, { side, isLinked: false });
    budget.admitVertices(nodes.size);
    budget.admitBytes(BYTES_PER_NODE);
  }
  rules.warn(reading);
  return nodes;
}
