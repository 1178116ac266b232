// A request of several files, as the one Input that a JSON request with the same content would give.
import { SCALAR_OPTIONS } from '../../../schemas/options.ts';
import type { PartName } from '../../../schemas/parts.ts';
import type { Query } from '../../../schemas/query.ts';
import { invalid, isInvalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import type { Pairs } from '../../model/solution.ts';
import { type Body, decodeBody } from '../decode.ts';
import type { Files } from '../form.ts';
import type { Input, Reading } from '../input.ts';
import { fieldsOf } from '../request.ts';
import { declare } from './declare.ts';
import { blame, inPart } from './in-part.ts';
import { type OptionsPart, pairsOfList, readOptionsPart } from './options-part.ts';
import { type Graph, readPairTable } from './pair-table.ts';
import { readingTable, tableOf } from './part-table.ts';
import { readPointTables } from './point-tables.ts';
import { figuresById, groupsOfColumn, refuseIdleLimits } from './side-options.ts';
import { type Figure, readVertexTable, type VertexTable } from './vertex-table.ts';

const FIGURES: readonly Figure[] = ['capacity', 'minimum', 'unmatchedCost'];
const PAIR_FIELDS = { initialMatching: 'initial', required: 'required', forbidden: 'forbidden' } as const;

type SidePart = 'left' | 'right' | 'vertices';

/** Does the work on what a request's body or files hold. A refusal of a field that a part gave names that part. */
export function withInput<Result>(request: Body | Files, reading: Reading, work: (input: Input) => Result): Result {
  if (!('parts' in request)) {
    refuseIdleLimits([], reading);
    return work(decodeBody(request, reading));
  }
  const reader = new FilesReader(request, reading);
  try {
    return work(reader.read());
  } catch (error) {
    throw reader.blame(error);
  }
}

class FilesReader {
  private readonly files: Files;
  private readonly reading: Reading;
  private readonly sideParts: readonly SidePart[];
  /** By the JSON Pointer of each field that is not the main file's, the part that gave it. */
  private readonly origins = new Map<string, PartName>();

  constructor(files: Files, reading: Reading) {
    this.files = files;
    this.reading = reading;
    this.sideParts = reading.isBipartite ? ['left', 'right'] : ['vertices'];
  }

  read(): Input {
    const { reading, files } = this;
    this.refuseForeignParts();
    const body = files.parts.options;
    const given = body && inPart('options', reading, (own) => readOptionsPart(body, own));
    // Some options, such as `objective`, bear on how a table is read.
    const scalars = Object.entries(given?.options ?? {}).filter(([name]) => SCALAR_OPTIONS.some((one) => one === name));
    reading.imply(Object.fromEntries(scalars));
    let { input, tables } = files.main ? this.readMain(files.main, given) : this.readPoints(given);
    for (const [field, value] of Object.entries(given?.options ?? {})) {
      this.record(field, 'options', input.options !== undefined && field in input.options);
      input = { ...input, options: { ...input.options, [field]: value } };
    }
    refuseIdleLimits(tables, reading);
    for (const [side, table] of tables.entries())
      if (table) input = this.withColumns(input, this.sideParts[side], table);
    return { ...this.withPairs(input, tables, given), echoesRules: true };
  }

  /** Names the part in a refusal of a field that it gave. */
  blame(error: unknown): unknown {
    if (!isInvalid(error) || typeof error.problem.pointer !== 'string') return error;
    const steps = error.problem.pointer.split('/');
    const part = this.origins.get(steps.slice(0, 3).join('/')) ?? this.origins.get(steps.slice(0, 2).join('/'));
    if (part === undefined) return error;
    if (part !== 'options') delete error.problem.pointer;
    return blame(part, error);
  }

  private refuseForeignParts(): void {
    const { reading, sideParts } = this;
    const foreign = Object.keys(this.files.parts).find(
      (part) => part !== 'options' && !fieldsOf(reading).includes(part),
    );
    if (foreign === undefined) return;
    const isSide = ['left', 'right', 'vertices'].includes(foreign);
    const advice = isSide ? `Use ${sideParts.map((part) => `the part "${part}"`).join(' or ')}.` : 'Drop it.';
    throw blame(foreign, invalid(`${reading.route} does not take it. ${advice}`));
  }

  private record(path: string, part: PartName, isGivenAlready: boolean): void {
    if (isGivenAlready)
      throw blame(part, invalid(`Another file gives ${quoted(path.replace('/', '.'))} too. Give it in one place.`));
    this.origins.set(`/${path}`, part);
  }

  private readMain(
    main: NonNullable<Files['main']>,
    given?: OptionsPart,
  ): { input: Input; tables: (VertexTable | undefined)[] } {
    const { reading } = this;
    let input: Input;
    try {
      input = decodeBody(main, reading);
    } catch (error) {
      throw main.name === undefined ? error : blame(main.name, error);
    }
    const tables = this.sideParts.map((part, side) => {
      const [body, keys] = [this.files.parts[part], given?.lists[part]];
      if (body) this.record(part, part, keys !== undefined);
      else if (keys === undefined) return undefined;
      return inPart(body ? part : 'options', reading, (own) => {
        const known = side === 0 ? input.names.left : input.names.right;
        const table = body
          ? this.readTable(part, body, own, (text) => readVertexTable(text, known, own))
          : { ids: [...new Set(keys)].map((key) => String(given?.pools[side].idOf(key))), columns: {} };
        input = declare(input, side, table.ids, reading);
        return table;
      });
    });
    return { input, tables };
  }

  private readPoints(given?: OptionsPart): { input: Input; tables: VertexTable[] } {
    const { reading, sideParts } = this;
    const bodies = sideParts.flatMap((part) => {
      const body = this.files.parts[part];
      this.record(part, part, body !== undefined && given?.lists[part] !== undefined);
      return body ? [[part, body] as const] : [];
    });
    if (reading.query.layout === 'points' && bodies.length === sideParts.length)
      return readPointTables(bodies, reading);
    const points = sideParts.map((part) => `the part "${part}"`).join(' and ');
    throw invalid(
      `There is no main file, with the edges or the matrix. For points, send ${points}, and pass layout=points.`,
    );
  }

  private readTable<Result>(
    part: string,
    body: Body,
    own: Reading,
    work: (text: ReturnType<typeof tableOf>) => Result,
  ): Result {
    const text = tableOf(part, body, own);
    return readingTable(text, own, () => work(text));
  }

  private withColumns(input: Input, part: SidePart, table: VertexTable): Input {
    const { reading } = this;
    const options: Record<string, unknown> = { ...input.options };
    for (const field of FIGURES) {
      const column = table.columns[field];
      if (column === undefined || column.every(Number.isNaN)) continue;
      const name = part === 'vertices' ? field : `${field}.${part}`;
      const sides = options[field] as Record<string, unknown> | undefined;
      const inBody = part === 'vertices' ? sides : (sides?.[part] ?? undefined);
      // A request has one figure for a side or a map, so the side's figure goes into the map.
      const { [name as keyof Query]: inQuery, ...query } = reading.query;
      const isGiven = typeof inBody === 'object' || (inBody !== undefined && (inQuery ?? inBody) !== inBody);
      this.record(name.replace('.', '/'), part, isGiven || (field === 'capacity' && hasRowCapacity(input, part)));
      reading.query = query;
      const figures = figuresById(name, table.ids, column, (inBody ?? inQuery) as number | undefined, query);
      options[field] = part === 'vertices' ? figures : { ...sides, [part]: figures };
    }
    if (part !== 'vertices' && table.columns.group) {
      const taken = input.options?.groups ?? [];
      const groups = inPart(
        part,
        reading,
        (own) => groupsOfColumn(part, table, taken, own),
        reading.route,
        reading.query,
      );
      for (const at of groups.keys()) this.record(`groups/${taken.length + at}`, part, false);
      if (groups.length > 0) options.groups = [...taken, ...groups];
    }
    return { ...input, options };
  }

  private withPairs(graph: Input, tables: readonly (VertexTable | undefined)[], given?: OptionsPart): Input {
    const { reading } = this;
    const { source, target } = reading.settled;
    const ofEnds = reading.isBipartite ? tables : [tables[0], tables[0]];
    const titles = [
      ['left', source],
      ['right', target],
    ].map(
      (ofSide, side) =>
        [...ofSide, ofEnds[side]?.title].filter((title) => title !== undefined && !/^\d*$/.test(title)) as string[],
    );
    let input = graph;
    for (const [field, member] of Object.entries(PAIR_FIELDS) as [keyof typeof PAIR_FIELDS, 'initial'][]) {
      // Where only the edges tell the vertices, an unknown id may be a vertex that has none.
      const isOpen = [0, 1].map((side) => field === 'forbidden' && 'source' in graph.data && !ofEnds[side]);
      const context: Graph = { names: graph.names, titles, isOpen };
      const add = (part: PartName, read: (own: Reading) => Pairs): void => {
        this.record(field, part, input[member] !== undefined);
        input = { ...input, [member]: inPart(part, reading, read) };
      };
      const list = given?.lists[field];
      if (list) add('options', (own) => pairsOfList(field, list, given.pools, context, own));
      const body = field === 'initialMatching' ? undefined : this.files.parts[field];
      if (body)
        add(field as PartName, (own) => this.readTable(field, body, own, (text) => readPairTable(text, context, own)));
    }
    return input;
  }
}

function hasRowCapacity({ names, rowCapacity }: Input, part: SidePart): boolean {
  const { first, keys } = part === 'right' ? names.right : names.left;
  return rowCapacity?.slice(first, first + keys.length).some((count) => !Number.isNaN(count)) ?? false;
}
