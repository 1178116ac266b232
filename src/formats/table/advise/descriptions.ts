// What a table seems to be by its content alone, as parameters. They are suggested where a reading fails or is in doubt.
import type { Query } from '../../../../schemas/query.ts';
import { attempt } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { choiceRank, isTotalName } from '../column-names.ts';
import { columnReference, columnsReference } from '../column-references.ts';
import { numberBlocks } from '../content/number-blocks.ts';
import { oddColumns } from '../content/odd-columns.ts';
import { type Block, wordBlocks } from '../content/word-blocks.ts';
import { isScore, valuesFor } from '../content/word-scale.ts';
import { type TableText, takeSample } from '../sample.ts';
import { hasUnit, withoutUnit } from '../units.ts';
import { SHARES, SIZES } from '../weigh/evidence.ts';
import { Frame } from '../weigh/frame.ts';
import { likelyNames, nameParts, wholeName } from '../weigh/names.ts';
import { firstDataRow } from './first-data-row.ts';
import { listColumns } from './list-columns.ts';

export interface Description {
  /** With the header that the description assumes. */
  readonly frame: Frame;
  readonly layout: 'edges' | 'matrix' | 'choices';
  readonly kind: Block['kind'];
  /** An edge list's two ends and its weight, a matrix's weights, or the choices. */
  readonly columns: readonly number[];
  /** They differ only in the names of the rows, which may repeat below the sample. The first that works is meant. */
  readonly variants: readonly Query[];
}

/** The likeliest first. What the caller has said stands. `cutting` has the parameters that cut the text into other cells. */
export function describeByContent(text: TableText, reading: Reading, cutting: Query): Description[] {
  const { query } = reading;
  // As choices, rows may have any length.
  const trial = reading.trial({ layout: 'choices', skipRows: query.skipRows ?? 0, ...cutting });
  const described = attempt(() => {
    const sample = takeSample(text, trial);
    if (sample.width > SIZES.widestSheet) return [];
    const frameBelow = (row: number, hasHeader: boolean): Frame => {
      const headed = new Frame(sample, row, 0, trial);
      return hasHeader ? headed : new Frame(sample, row, 0, trial, headed);
    };
    // The blocks are found in the lower rows, which are data whatever stands above them.
    const firstFull = sample.rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
    const lower = frameBelow(
      Math.max(Math.min(sample.rows.length - SIZES.fewestRows - 1, SIZES.mostTopRows), firstFull, 0),
      true,
    );
    const top = Math.min(firstDataRow(lower, blocksOf(lower)[0]), sample.rows.length - 1);
    const titles = sample.rows[top - 1]?.cells.filter(Boolean).length ?? 0;
    const hasHeader =
      query.header ?? (titles > 1 && titles >= SHARES.most * sample.rows[top].cells.filter(Boolean).length);
    const row = query.skipRows === undefined ? Math.max(top - Number(hasHeader), 0) : 0;
    const frame = frameBelow(row, hasHeader);
    const shared = {
      header: hasHeader,
      skipRows: row === 0 ? 0 : sample.rows[row].line - (text.firstLine ?? 1),
      ...cutting,
    };
    return descriptionsOf(frame, shared, reading);
  });
  return (described ?? []).filter(({ layout }) => layout === (query.layout ?? layout));
}

function blocksOf(frame: Frame): Block[] {
  const open = frame.allColumns.filter((column) => !frame.aside.has(column) && column !== frame.source);
  const titled = open.filter((column) => choiceRank(frame.title(column))?.isWeak === false);
  // Numbers stand side by side in any table, so a stock of words tells more.
  const worth = ({ size, columns, isFaint }: Block): number =>
    isFaint ? 1 : size * (frame.column(columns[0]).holdsWords ? SIZES.wordBlockWorth : 1);
  const withoutOdd = (block: Block): Block => {
    const odd = block.kind === 'grades' ? oddColumns(frame, block.columns) : [];
    return odd.length < SHARES.most * block.columns.length
      ? { ...block, columns: block.columns.filter((one) => !odd.includes(one)) }
      : block;
  };
  const blocks = [...wordBlocks(frame, open).map(withoutOdd), ...numberBlocks(frame, open)].sort(
    (a, b) => worth(b) - worth(a),
  );
  // Each question about choices has each rank once.
  const questions: number[][] = [];
  const rankOf = (column: number): number | undefined => choiceRank(frame.title(column))?.rank;
  for (const column of titled.slice(0, SIZES.mostRanks)) {
    const question = questions.find((columns) => !columns.map(rankOf).includes(rankOf(column)));
    if (question) question.push(column);
    else questions.push([column]);
  }
  if (titled.length > 1 && (questions.length > 1 || !blocks.some(({ columns }) => columns.includes(titled[0]))))
    return questions.map((columns) => ({ kind: 'choices', columns, size: columns.length }));
  return blocks.filter((block) => worth(block) >= SHARES.most * worth(blocks[0]));
}

function descriptionsOf(frame: Frame, shared: Query, reading: Reading): Description[] {
  const { query, isWeighted, route } = reading;
  const gradesOf = (columns: readonly number[]): Query => {
    const all = columns.flatMap((column) => frame.column(column).words);
    const words = all.filter((word) => !hasUnit(word));
    const hasNumbers = columns.some((column) => frame.column(column).values.some(Number.isFinite));
    if (new Set(words).size > SIZES.mostRanks || words.some((word) => word.length > SIZES.longestWord)) return {};
    const areMarkers = isWeighted && new Set(words).size === 1 && hasNumbers && !isScore(words[0]);
    // Race times have their minutes only from one minute up: 59.8 stands beside 1:02.3.
    const times = [...new Set(hasNumbers ? all.filter((word) => /^\d+:\d\d\.\d+$/.test(word) && hasUnit(word)) : [])];
    const ofTimes = times.slice(0, SIZES.mostRanks).map((time) => `${time}:${withoutUnit(time)}`);
    const goal = isWeighted ? (query.objective ?? 'max') : 'ticks';
    const values = areMarkers ? `${words[0].toLowerCase()}:` : words.length > 0 && valuesFor(words, goal);
    const entries = [values, ...ofTimes].filter(Boolean);
    return entries.length > 0 ? { values: [query.values, ...entries].filter(Boolean).join() } : {};
  };
  const unsaid = (parameters: Query): Query =>
    Object.fromEntries(Object.entries(parameters).filter(([name]) => name === 'values' || !(name in query)));
  const ofBlocks = (route === '/general/postman' ? [] : blocksOf(frame)).map(
    (block): Description & { size: number } => {
      const { kind, columns, separator } = block;
      const layout = kind === 'choices' ? 'choices' : 'matrix';
      // Under two rows of titles, such as days over hours, the lower one repeats. The columns then go by their numbers.
      const isUntitled =
        layout === 'matrix' &&
        frame.header !== null &&
        new Set(columns.map((one) => frame.titles[one])).size < columns.length;
      const own = isUntitled
        ? new Frame(frame.sample, frame.sample.rows.length - frame.body.length, 0, reading.trial({}), frame)
        : frame;
      const rest = {
        ...(isUntitled && { header: false, skipRows: frame.body[0].line - (frame.sample.text.firstLine ?? 1) }),
        ...(layout === 'matrix' && isTotalName(frame.body.at(-1)?.cells[0] ?? '') && { totals: 'row' as const }),
        columns: columnsReference(own, columns),
        ...(separator && { separator }),
        ...(layout === 'matrix' && gradesOf(columns)),
      };
      const variants = namings(own, columns).map((naming) => unsaid({ layout, ...shared, ...naming, ...rest }));
      return { ...block, frame, layout, variants };
    },
  );
  const ofLists = listColumns(frame, isWeighted).map((columns): Description => {
    const [source, target, weight] = columns.map((column) =>
      wholeName(frame, column)
        .map((part) => columnReference(frame, part))
        .join(),
    );
    const values = gradesOf(columns.slice(2));
    const variants = [unsaid({ layout: 'edges', ...shared, source, target, ...(weight && { weight }), ...values })];
    return { frame, layout: 'edges', kind: values.values ? 'grades' : 'numbers', columns, variants };
  });
  // A list explains three columns. A block does better if it is as wide, or holds words.
  const isBetter = ({ size, columns }: { size: number; columns: readonly number[] }): boolean =>
    size > 2 || frame.column(columns[0]).holdsWords;
  return [...ofBlocks.filter(isBetter), ...ofLists, ...ofBlocks.filter((block) => !isBetter(block))];
}

/** The ways to name the rows: by one column, by two, or by their numbers. */
function namings(frame: Frame, used: readonly number[]): Query[] {
  if (frame.source !== NONE) return [{}];
  const parts = nameParts(frame, used).filter((column) => frame.column(column).tally.size > 1);
  const isDistinct = ([first, second]: readonly number[]): boolean =>
    new Set(frame.body.map(({ cells }) => `${cells[first]}\n${cells[second]}`)).size === frame.body.length;
  const pair = parts
    .slice(1)
    .map((column, at) => [parts[at], column])
    .find(isDistinct);
  const sources = [
    ...likelyNames(frame, used)
      .slice(0, 1)
      .map((column) => [column]),
    ...(pair ? [pair] : []),
  ];
  return [
    ...sources.map((columns) => ({ source: columns.map((column) => columnReference(frame, column)).join() })),
    { rowNames: false },
  ];
}
