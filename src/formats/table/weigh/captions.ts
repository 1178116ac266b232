// Whether a first row or column captions the others, or is one of them.
import { isWord } from '../cells.ts';
import { findEnds, isDefaultName, isIdName, isWeightName } from '../column-names.ts';
import { type Column, shareOf, sum } from './column.ts';
import { BITS, EVIDENCE, SHARES, SIZES, upTo } from './evidence.ts';
import type { Frame } from './frame.ts';

const { captions: CAPTIONS, listHeader: HEADER, defaultHeader: DEFAULT_HEADER } = EVIDENCE;

/** What all the ids of a column may have in common. */
const SHAPES = [/\d/, /^\p{Ll}/u];

type Line = readonly number[];

function stepsOf(line: Line): number[] {
  return line.slice(1).map((value, at) => value - line[at]);
}

export function isCounting(line: Line): boolean {
  return line.every((value, at) => Number.isInteger(value) && value === line[0] + at);
}

/** The surprise of a line of numbers as captions, against its being data like its `peers`, the lines beside it. */
export function numericCaptionSurprise(line: Line, allPeers: readonly Line[]): number {
  if (new Set(line).size < line.length || !line.every(Number.isFinite)) return BITS.decisive;
  const peers = allPeers.slice(0, SIZES.peers);
  const data = peers.flat().filter(Number.isFinite);
  if (!line.every((value) => Number.isInteger(value) && value >= 0)) return CAPTIONS.notCounts;
  // Years may count down. A line that counts down to 1 is a ranking.
  const isFalling = line.length > 2 && Math.min(...line) > line.length && isCounting(line.toReversed());
  const order = isFalling
    ? orderSurprise(
        line.toReversed(),
        peers.map((peer) => peer.toReversed()),
      )
    : orderSurprise(line, peers);
  if (order === null) return CAPTIONS.continuesPattern;
  return CAPTIONS.prior + Math.max(order + kindSurprise(line, data), CAPTIONS.mostForEachCell * line.length + 1);
}

/** Counting marks captions, unless the data is as orderly. Null if the line only continues the data's own pattern. */
function orderSurprise(line: Line, peers: readonly Line[]): number | null {
  const steps = stepsOf(line);
  const counts = isCounting(line);
  const mostly = (test: (peer: Line) => boolean): boolean => shareOf(peers, test) >= SHARES.nearlyAll;
  const turnsAllowed = line.length > 3 ? 1 : 0;
  const isSmooth = (peer: Line): boolean =>
    stepsOf(stepsOf(peer).filter(Boolean).map(Math.sign)).filter(Boolean).length <= turnsAllowed;
  if (steps.some((step) => step < 0)) return CAPTIONS.unordered;
  if (mostly(isSmooth)) {
    if (continuesPattern(line, peers)) return null;
    if (line.length > 2) return counts ? CAPTIONS.countsLikeSmoothData : CAPTIONS.risesLikeSmoothData;
  }
  const values = new Set(line);
  const isRanking = (peer: Line): boolean =>
    new Set(peer).size === values.size && peer.every((value) => values.has(value));
  if (mostly(isRanking)) return CAPTIONS.ranksLikeData;
  if (counts) return CAPTIONS.counts + CAPTIONS.eachCountedCell * (line.length - 3);
  // One order in n! rises. But data is often sorted by its first line, so rising alone makes a doubt and no more.
  const ofRising = CAPTIONS.unordered - sum(steps.map((_, at) => Math.log2(at + 2)));
  return Math.max(ofRising, CAPTIONS.mostForRising);
}

/** Whether the line stands to the next as that does to the one after it. */
function continuesPattern(line: Line, [next, afterNext]: readonly Line[]): boolean {
  if (afterNext === undefined)
    return new Set(line.map((value, at) => next[at] - value)).size === 1 && next[0] !== line[0];
  const isEven = (value: number, at: number): boolean =>
    Math.abs(next[at] - value) === Math.abs(afterNext[at] - next[at]);
  return line.every(isEven) && line.some((value, at) => value !== next[at]);
}

/** Integers above fractions, and numbers of another size, are of another kind than the data. */
function kindSurprise(line: Line, data: Line): number {
  if (data.length === 0) return 0;
  const integerShare = (data.filter(Number.isInteger).length + 1) / (data.length + 1);
  const ofIntegers = upTo(
    CAPTIONS.mostForWholeNumbers,
    line.length * upTo(CAPTIONS.mostForEachCell, Math.log2(integerShare)),
  );
  const [lowest, highest] = [Math.min(...data), Math.max(...data)];
  const outside = line.filter((value) => value < lowest || value > highest).length;
  if (outside <= SHARES.most * line.length || line.length < 2) return ofIntegers;
  // One far point makes a whole line of large distances, so size alone makes captions only if it is far beyond that.
  const ofRatio = upTo(CAPTIONS.mostForMagnitude, -Math.log2(Math.min(...line) / Math.max(highest, -lowest, 1)));
  const ofOutside = upTo(CAPTIONS.mostForOutsideData, CAPTIONS.eachOutsideData * (outside - 1));
  const areYears = line.every((value) => value >= SIZES.earliestYear && value <= SIZES.latestYear);
  return ofIntegers + ofOutside + ofRatio + (areYears ? CAPTIONS.years : 0);
}

/** The surprise of a header over columns of ids and `others`, against its being a row of the list. */
export function listHeaderSurprise({ headed }: Frame, idColumns: readonly number[], others: readonly number[]): number {
  const { top, body } = headed;
  const ids = idColumns.map((column) => headed.column(column));
  const recurs = (cell: string): boolean => ids.some(({ tally }) => tally.has(cell));
  const novelty = (column: number): number => {
    const cell = top[column] ?? '';
    // The same number on the other side of a bipartite graph is another vertex.
    const isSeen = headed.isBipartite && !isWord(cell) ? headed.column(column).tally.has(cell) : recurs(cell);
    return isSeen ? 0 : noveltyOf(cell, headed.column(column));
  };
  // A first edge that stands alone is no rarity, so only much novelty makes a header, and never beyond doubt.
  const bitsOfNovelty = sum(idColumns.map(novelty));
  const ofNovelty = upTo(
    HEADER.mostForNovelIds,
    -Math.max(Math.min(bitsOfNovelty, BITS.slight), bitsOfNovelty - BITS.slight),
  );
  const ofCorner = top[0] === '' && !idColumns.includes(0) && headed.column(0).isDistinct ? HEADER.emptyCorner : 0;
  const named = top[0] === '' ? top.slice(1) : top;
  if (named.length > 1 && named.every((cell, at) => cell === `${at}`)) {
    return defaultHeaderSurprise(headed, idColumns, others) + ofNovelty + ofCorner;
  }
  const surpriseOf = (column: number): number => {
    const cell = top[column] ?? '';
    if (cell === '') return idColumns.includes(column) ? HEADER.eachEmptyId : 0;
    if (!isWord(cell)) return cell === '0' && !idColumns.includes(column) ? HEADER.zeroOverWeights : HEADER.eachNumber;
    if (idColumns.includes(column) && recurs(cell)) return HEADER.eachRecurringId;
    const isKnown = [isIdName, isWeightName, isDefaultName].some((test) => test(headed.title(column)));
    const isOverNumbers = headed.column(column).words.length === 0 && body.length > 0;
    return (isKnown ? HEADER.eachKnownTitle : 0) + (isOverNumbers ? HEADER.eachWordOverNumbers : 0);
  };
  const isUsual = findEnds(idColumns.map((column) => top[column] ?? '')) !== null;
  const ofNames = isUsual && !idColumns.some((column) => recurs(top[column])) ? HEADER.usualTitles : 0;
  return HEADER.prior + sum([...idColumns, ...others].map(surpriseOf)) + ofNovelty + ofNames + ofCorner;
}

/** A data frame of tuples has the header 0, 1, 2. But many a list starts with that very edge. */
function defaultHeaderSurprise(headed: Frame, idColumns: readonly number[], others: readonly number[]): number {
  const { top, body } = headed;
  if (top[0] === '') return DEFAULT_HEADER.withEmptyCorner;
  const isRepeated = body.some(({ cells }) => idColumns.every((column) => cells[column] === top[column]));
  const isOverFractions = others.some((column) => !headed.column(column).values.some(Number.isInteger));
  const isOverWords = idColumns.some((column) => headed.column(column).holdsWords);
  const standsBeforeLeast = idColumns.every((column) => body[0]?.cells[column] === '0');
  return (
    (top.length > 2 ? DEFAULT_HEADER.moreColumns : DEFAULT_HEADER.twoColumns) +
    (headed.sample.delimiter === 'blank' ? DEFAULT_HEADER.blankDelimiter : 0) +
    (isRepeated ? DEFAULT_HEADER.repeatedBelow : 0) +
    (standsBeforeLeast ? DEFAULT_HEADER.beforeLeastEdge : 0) +
    (isOverFractions ? DEFAULT_HEADER.overFractions : 0) +
    (isOverWords ? DEFAULT_HEADER.overWords : 0)
  );
}

/** The surprise of an id that its column has nowhere else: little where many ids occur once (Good and Turing). */
export function noveltyOf(cell: string, { cells, tally }: Column): number {
  const onceCount = [...tally.values()].filter((count) => count === 1).length;
  const isOfOtherShape = SHAPES.some((shape) => !shape.test(cell) && cells.every((other) => shape.test(other)));
  return Math.log2((cells.length + 1) / ((isOfOtherShape ? 0 : onceCount) + 1));
}
