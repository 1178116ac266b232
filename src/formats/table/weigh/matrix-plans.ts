// The ways in which a frame may be a matrix.
import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { isNearly } from '../../symmetry.ts';
import { isWord, likelyValue, TICKS, tickOf } from '../cells.ts';
import { isCapacityName, isIdName, isIndexName, isTimeName } from '../column-names.ts';
import { capacityAdvice, describeColumn, describeColumns, type MatrixPlan, type Note } from '../plan.ts';
import { isCounting, noveltyOf, numericCaptionSurprise } from './captions.ts';
import { sum } from './column.ts';
import { BITS, EVIDENCE, SHARES, SIZES, surpriseOfFaults, upTo } from './evidence.ts';
import type { Frame } from './frame.ts';
import { likelyNames } from './names.ts';
import { rowCaptionSurprise } from './row-captions.ts';

const MATRIX = EVIDENCE.matrix;

export function matrixPlans(frame: Frame, reading: Reading): MatrixPlan[] {
  return nameColumns(frame, reading).map((names) => matrixPlan(frame, names, reading));
}

function nameColumns(frame: Frame, { query }: Reading): number[] {
  const { examined, header } = frame;
  if (frame.source !== NONE) return [frame.source];
  if (frame.chosen) return [query.rowNames === false ? NONE : (likelyNames(frame, frame.chosen)[0] ?? NONE)];
  if (query.rowNames !== undefined) return [query.rowNames ? (examined[0] ?? NONE) : NONE];
  const isLate = (column: number, at: number): boolean => {
    const { holdsWords, words } = frame.column(column);
    if (header === null || words.some((word) => word.length > 1 && tickOf(word) !== undefined)) return false;
    return at < SIZES.leadingColumns ? holdsWords || isIdTitle(frame, column) : holdsWords && isIdTitle(frame, column);
  };
  return [NONE, ...examined.filter((column, at) => at === 0 || isLate(column, at))];
}

function isIdTitle(frame: Frame, column: number): boolean {
  return frame.header !== null && (isIndexName(frame.title(column)) || isIdName(frame.title(column)));
}

function matrixPlan(frame: Frame, names: number, reading: Reading): MatrixPlan {
  const chosen = frame.chosen && new Set(frame.chosen);
  const others = frame.examined.filter((column) => chosen?.has(column) ?? column !== names);
  const ticked = tickedColumns(frame, others, reading);
  const skipped = chosen ? [] : skippedColumns(frame, names, ticked, reading);
  const values = others.filter((column) => !skipped.includes(column));
  const ignored = frame.leftOut(names, skipped);
  const width = chosen?.size ?? frame.sample.width - new Set([NONE, names, ...frame.aside, ...skipped]).size + 1;
  const strayWords = values.map((column, at) =>
    ticked.includes(column) ? 0 : countStrayWords(frame, column, at, reading),
  );
  const surprise =
    frame.surprise +
    (isSourceAlone(reading) ? MATRIX.sourceAlone : 0) +
    frame.headerShare(headerSurprise(frame, names, values, ticked.length > 0)) +
    namesSurprise(frame, names, values) +
    sum(skipped.map((column) => skipSurprise(frame, column, names))) +
    surpriseOfFaults(sum(strayWords) + countBadCaptions(frame, values)) +
    surpriseOfFaults(frame.body.filter(({ cells }) => cells.length !== frame.sample.width).length) +
    narrowSurprise(frame, values, ticked.length > 0, reading) +
    (reading.isBipartite
      ? MATRIX.square * Number(frame.rowCount === width)
      : symmetrySurprise(frame, values, width, reading));
  const refusal =
    values.length === 0 && frame.sample.width > 1 ? invalid('no column is left for weights.', frame.place) : undefined;
  return { layout: 'matrix', frame, names, ignored, surprise, notes: notesOn(frame, skipped, names, reading), refusal };
}

function isSourceAlone({ query }: Reading): boolean {
  return query.source !== undefined && (query.layout ?? query.columns ?? query.capacityColumn) === undefined;
}

/** On a route without weights, the columns whose words all belong to one way of ticking. */
function tickedColumns(frame: Frame, columns: readonly number[], { isWeighted }: Reading): number[] {
  const fitting = (isWeighted ? [] : TICKS).map((ticks) =>
    columns.filter((column) => {
      const { words } = frame.column(column);
      return words.length > 0 && words.every((word) => Object.hasOwn(ticks, word.toLowerCase()));
    }),
  );
  return fitting.reduce((most, next) => (next.length > most.length ? next : most), []);
}

/** Those before the row names, and those that by their words or their title hold no weights. */
function skippedColumns(frame: Frame, names: number, ticked: readonly number[], { query }: Reading): number[] {
  const columns = frame.examined.filter((column) => column !== names && !ticked.includes(column));
  const isSettled = query.layout !== undefined && query.header !== undefined && query.rowNames !== undefined;
  if (frame.header === null || isSettled) return [];
  const isRemarks = (column: number): boolean => {
    const { words, filledCount } = frame.column(column);
    const isProse = words.every((word) => /\p{L}.*\p{L}|\d[-/:]\d/u.test(word) && !/^[\d$€£.,\s]+\p{L}*$/u.test(word));
    const isPartOfGrid = ticked.length > 0 && words.some((word) => tickOf(word) !== undefined);
    return words.length > 0 && words.length === filledCount && isProse && !isPartOfGrid;
  };
  const isIndex = (column: number): boolean => isIdTitle(frame, column) && frame.column(column).isDistinct;
  const hasWeights = columns.some((column) => !frame.column(column).holdsWords) || ticked.length > 0;
  return columns.filter((column) => {
    const title = frame.title(column);
    if (names === NONE) return column > frame.examined[0] && hasWeights && isRemarks(column);
    if (isTimeName(title) || isCapacityName(title) || (hasWeights && isRemarks(column))) return true;
    return isIndex(column) && (column < names || /^unnamed|id$|^index$/i.test(title));
  });
}

function skipSurprise(frame: Frame, column: number, names: number): number {
  const { holdsWords, isDistinct } = frame.column(column);
  if (isTimeName(frame.title(column)) || isCapacityName(frame.title(column))) return 0;
  if (!holdsWords) return column < names ? 0 : MATRIX.skipsNumbers;
  const wouldNameBetter = isDistinct && (column < names || (column === names + 1 && !frame.column(names).holdsWords));
  return wouldNameBetter ? MATRIX.skipsBetterNames : MATRIX.skipsWords;
}

/** A general graph's diagonal may hold anything. But one word alone in the top corner is a title. */
function countStrayWords(frame: Frame, column: number, place: number, { isBipartite }: Reading): number {
  const { words, cells } = frame.column(column);
  const isCorner = place === 0 && frame.header === null && cells[0] !== frame.column(column + 1).cells[1];
  return words.length - Number(!isBipartite && !isCorner && words.includes(cells[place]));
}

function countBadCaptions(frame: Frame, values: readonly number[]): number {
  const captions = frame.header === null ? [] : values.map((column) => frame.title(column));
  return captions.length - new Set(captions.filter(Boolean)).size;
}

function headerSurprise({ headed }: Frame, names: number, values: readonly number[], isTicked: boolean): number {
  const { top, body } = headed;
  const numbered = values.filter((column) => top[column] && !isWord(top[column]));
  const isTickRow =
    isTicked && TICKS.some((ticks) => values.every((c) => !top[c] || Object.hasOwn(ticks, top[c].toLowerCase())));
  if (body.length === 0) return top.some(isWord) && (top[0] === '' || numbered.length === 0) ? 0 : BITS.decisive;
  if (isTickRow) return top[0] === '' ? MATRIX.ticksUnderEmptyCorner : MATRIX.ticksAsHeader;
  if (numbered.length <= SHARES.most * values.length && values.some((column) => isWord(top[column] ?? ''))) return 0;
  const line = numbered.map((column) => likelyValue(top[column]));
  const peers = body.slice(0, SIZES.peers).map((_, row) => numbered.map((column) => headed.column(column).values[row]));
  const ofCaptions = numericCaptionSurprise(line, peers);
  if (names === NONE) return ofCaptions;
  const corner = top[names] ?? '';
  const below = headed.column(names);
  if (corner === '') {
    const hasOtherGaps = values.some((column) => headed.column(column).hasEmpty);
    return (
      Math.min(ofCaptions, below.holdsWords ? 0 : BITS.slight) +
      (hasOtherGaps && !below.holdsWords ? MATRIX.emptyCornerAmongGaps : MATRIX.emptyCorner)
    );
  }
  if (!isWord(corner)) return ofCaptions;
  const isTitle = isIdName(corner) || corner.includes('/') || below.words.length === 0;
  if (isTitle) return (ofCaptions < BITS.decisive ? Math.min(ofCaptions, 0) : ofCaptions) + MATRIX.titleInCorner;
  return ofCaptions + upTo(MATRIX.mostForNovelCorner, -noveltyOf(corner, below));
}

function namesSurprise(frame: Frame, names: number, values: readonly number[]): number {
  if (names === NONE) {
    const first = values[0];
    if (first === undefined || frame.chosen || frame.column(first).holdsWords) return 0;
    // Without a header, an empty corner is a forbidden first pair.
    const ofCorner = frame.header === null && frame.top[first] === '' ? cornerSurprise(frame.headed, values) : 0;
    return Math.max(-rowCaptionSurprise(frame, first), 0) + ofCorner;
  }
  const column = frame.column(names);
  const ofFaults = surpriseOfFaults(column.cells.length - column.tally.size + Number(column.hasEmpty));
  if (isTimeName(frame.title(names))) return ofFaults + MATRIX.timestampsAsNames;
  if (column.words.length > 0 || column.cells.length === 0) return ofFaults;
  return ofFaults || Math.max(rowCaptionSurprise(frame, names), 0);
}

function cornerSurprise(headed: Frame, [first, ...rest]: readonly number[]): number {
  const lines = [headed.column(first).values, rest.map((column) => likelyValue(headed.top[column] ?? ''))];
  const hasOtherGaps = rest.some((column) => headed.column(column).hasEmpty);
  const counting = lines.filter((line) => line.length > 1 && isCounting(line)).length;
  const isLikeItsRow = lines[0].join() === lines[1].join() && !hasOtherGaps;
  return (
    (hasOtherGaps ? MATRIX.forbiddenCornerAmongGaps : MATRIX.forbiddenCorner) +
    MATRIX.eachCountingLineAtCorner * counting +
    (isLikeItsRow ? MATRIX.cornerOfEqualLines : 0)
  );
}

/** Few columns are the mark of a list, the more so if it is long, or if a grid of ticks holds other numbers. */
function narrowSurprise(frame: Frame, values: readonly number[], isTicked: boolean, reading: Reading): number {
  const { length } = values;
  if (length > SIZES.widestNarrowMatrix) return 0;
  const ofLength = upTo(MATRIX.mostForLength, Math.log2(frame.rowCount / Math.max(length, 1)));
  const isGrid = isTicked || values.every((column) => frame.column(column).holdsOnlyZeroOrOne);
  if (length <= 1 && frame.sample.width > 1) return ofLength + MATRIX.oneColumn;
  if (reading.isWeighted) return ofLength;
  return isGrid ? 0 : ofLength + ({ 2: MATRIX.twoColumnsOfCounts, 3: MATRIX.threeColumnsOfCounts }[length] ?? 0);
}

/** A general graph's matrix is square, and says one thing of each pair. No other table does so by chance. */
function symmetrySurprise(frame: Frame, values: readonly number[], width: number, { isWeighted }: Reading): number {
  if (frame.rowCount !== width)
    return (
      MATRIX.notSquareOnOneSide +
      upTo(MATRIX.mostForOffSquare, MATRIX.eachRowOffSquare * Math.abs(frame.rowCount - width))
    );
  const size = Math.min(values.length, frame.body.length, SIZES.peers);
  const cell = (row: number, column: number): number => {
    const value = frame.column(values[column]).values[row] || 0;
    return isWeighted ? value : Math.sign(value);
  };
  let [agreeing, differing, above, below] = [0, 0, 0, 0];
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < row; column++) {
      if (isNearly(cell(row, column), cell(column, row))) agreeing++;
      else differing++;
      if (cell(row, column) !== 0) below++;
      if (cell(column, row) !== 0) above++;
    }
  }
  const hasEmptyDiagonal = values.slice(0, size).every((_, at) => cell(at, at) === 0);
  if (differing > 0)
    return above > 0 && below > 0 ? MATRIX.asymmetric : hasEmptyDiagonal ? -differing : MATRIX.triangleWithDiagonal;
  if (hasEmptyDiagonal) return upTo(MATRIX.mostForSymmetry, MATRIX.eachSymmetricPair * agreeing);
  return isWeighted ? upTo(MATRIX.mostForSymmetryWithDiagonal, -agreeing) : 0;
}

function notesOn(frame: Frame, skipped: readonly number[], names: number, { route }: Reading): Note[] {
  const isTelling = (column: number): boolean =>
    frame.column(column).holdsWords
      ? !isTimeName(frame.title(column))
      : column > names || !isIndexName(frame.title(column));
  const worded = skipped.filter((column) => isTelling(column) && frame.column(column).holdsWords);
  const notes = skipped.filter(isTelling).map((column): Note => {
    if (worded.includes(column)) {
      const fault = worded.length > 1 ? 'hold words and no weight, and were' : 'holds words and no weight, and was';
      return { code: 'column-skipped', message: `The ${describeColumns(frame, worded)} ${fault} skipped.` };
    }
    const message = `The column ${describeColumn(frame, column)} seems to hold no weights, and was not used.`;
    if (isCapacityName(frame.title(column)) && (route === '/assignment' || route === '/bipartite/max')) {
      return { code: 'column-unused', message, advice: capacityAdvice(frame, column) };
    }
    return { code: 'column-unused', message };
  });
  if (!notes.some(({ code }) => code === 'column-unused')) return notes;
  const parameters = { layout: 'matrix', header: true, rowNames: true } as const;
  return [
    ...notes,
    { code: 'column-unused', message: '', advice: { condition: 'To read every column as weights', parameters } },
  ];
}
