// The ways in which a frame may be a list of edges.
import { invalid } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Reading } from '../../input.ts';
import { tickOf } from '../cells.ts';
import {
  findEnds,
  folded,
  follows,
  isDefaultName,
  isIdName,
  isIndexName,
  isPreferenceName,
  isRuleName,
  isTimeName,
  isWeightName,
} from '../column-names.ts';
import { columnReference } from '../column-references.ts';
import { describeColumn, type EdgePlan, type Note } from '../plan.ts';
import { isCounting, listHeaderSurprise } from './captions.ts';
import { sum } from './column.ts';
import { endsSurprise } from './ends.ts';
import { BITS, EVIDENCE, SIZES, surpriseOfFaults, upTo } from './evidence.ts';
import type { Frame } from './frame.ts';
import { nameOneThing } from './names.ts';
import { rowCaptionSurprise } from './row-captions.ts';

const { ends: ENDS, list: LIST } = EVIDENCE;

interface EndColumns {
  readonly source: number;
  readonly target: number;
  /** The columns before them that only number the rows. */
  readonly indexes: readonly number[];
  /** The surprise of the header's names for them. */
  readonly evidence: number;
}

export function edgePlans(frame: Frame, reading: Reading): EdgePlan[] {
  return candidateEnds(frame, reading).map((ends) => edgePlan(frame, ends, reading));
}

function candidateEnds(frame: Frame, { query }: Reading): EndColumns[] {
  const { source, target } = frame;
  const weight = frame.find(query.weight);
  const open = frame.examined.filter((column) => ![source, target, weight].includes(column));
  const usual = usualEnds(frame);
  const withEnds = (picks: readonly number[], indexes: readonly number[]): EndColumns => {
    const rest = [...picks];
    const [first, second] = [source, target].map((given) => (given === NONE ? (rest.shift() ?? NONE) : given));
    const isUsual =
      `${usual?.ends}` === `${[first, second]}` || (source !== NONE && `${usual?.ends}` === `${[second, first]}`);
    return { source: first, target: second, indexes, evidence: usual && isUsual ? usual.evidence : 0 };
  };
  const candidates: EndColumns[] = [];
  const indexes = open
    .slice(0, SIZES.indexColumns)
    .filter((column, at) => column === frame.examined[at] && frame.column(column).isDistinct);
  const isIndex = (column: number): boolean =>
    frame.header ? isIndexName(frame.title(column)) : isCounting(frame.column(column).values);
  const indexesBefore = (ends: readonly number[]): number[] =>
    indexes.filter((column) => column < Math.min(...ends) && isIndex(column));
  if (usual !== null) {
    const picks = usual.ends.filter((column, end) => [source, target][end] === NONE && open.includes(column));
    candidates.push(
      withEnds([...picks, ...open.filter((column) => !usual.ends.includes(column))], indexesBefore(usual.ends)),
    );
  }
  const holdsRanks = (column: number): boolean => {
    const { holdsWords, isDistinct, values } = frame.column(column);
    return isPreferenceName(frame.title(column)) && !holdsWords && !isDistinct && values.includes(1);
  };
  for (let count = 0; count <= indexes.length; count++) {
    const later = open.slice(count);
    const isMeasure = (column: number): boolean =>
      isWeightName(frame.title(column)) || (later.length > 2 && holdsRanks(column));
    const picks = [...later.filter((column) => !isMeasure(column)), ...later.filter(isMeasure)];
    if (count === 0 || later.length >= 2) candidates.push(withEnds(picks, indexes.slice(0, count)));
  }
  const worded = open.filter((column) => frame.column(column).holdsWords);
  if (worded.length === 2) candidates.push(withEnds(worded, indexesBefore(worded)));
  return candidates;
}

/** The ends by their names, unless those are just two of a series, as in node1, node2, node3. */
function usualEnds(frame: Frame): { ends: number[]; evidence: number } | null {
  const titles = frame.examined.map((column) => frame.title(column));
  const found = findEnds(titles);
  if (found === null) return null;
  const [first, second] = found.ends;
  const ends = found.ends.map((at) => frame.examined[at]);
  if (!found.isWeak) return { ends, evidence: ENDS.usualTitles };
  const next = titles[second + 1] ?? '';
  const isSeries =
    follows(titles[first - 1] ?? '', titles[first]) || (follows(titles[second], next) && !isWeightName(next));
  const recurs = ends.some((end) => found.ends.some((at) => frame.column(end).tally.has(titles[at])));
  if (isSeries || recurs || isDefaultName(titles[first])) return { ends, evidence: 0 };
  return {
    ends,
    evidence:
      second === first + 1 && titles.slice(0, first).every(isIndexName) ? ENDS.weakTitlesFirst : ENDS.weakTitles,
  };
}

function edgePlan(frame: Frame, ends: EndColumns, reading: Reading): EdgePlan {
  const { source, target, indexes, evidence } = ends;
  const plan = { layout: 'edges', frame, source, target, weight: NONE, ignored: [], notes: [] } as const;
  const given = frame.find(reading.query.weight);
  if (source === NONE || target === NONE || new Set([source, target, given]).size < 3) {
    const refusal = invalid('an edge list needs its ends, and any weight, in different columns.', frame.place);
    return { ...plan, surprise: BITS.decisive, refusal };
  }
  const free = frame.examined.filter((column) => ![source, target, ...indexes].includes(column));
  const candidates = given === NONE ? weightCandidates(frame, free) : [given];
  const likeliest = candidates[0] ?? NONE;
  const { query, isWeighted } = reading;
  const weight = isWeighted || query.zeros === 'forbid' || query.values !== undefined ? likeliest : NONE;
  const isMeasure = likeliest !== NONE && (weight !== NONE || !frame.column(likeliest).holdsWords);
  const unused = free.filter((column) => !isMeasure || column !== likeliest);
  const ofNames = evidence + titleSurprise(frame, ends, likeliest);
  const isNamedList = ofNames <= -BITS.doubt;
  const surprise =
    frame.surprise +
    (frame.lacksCorner && frame.header === null ? LIST.shortFirstRow : 0) +
    frame.headerShare(listHeaderSurprise(frame, [source, target], isMeasure ? [likeliest] : [])) +
    sum(indexes.map((column) => indexSurprise(frame, column))) +
    endsSurprise(frame, source, target, isMeasure ? likeliest : NONE) +
    unusedSurprise(frame, unused, target, isNamedList) +
    (weight === NONE
      ? LIST.noWeight * Number(isWeighted)
      : surpriseOfFaults(countStrayWords(frame, weight, isWeighted))) +
    ofNames;
  const notes = [
    ...endNotes(frame, ends, reading),
    ...unusedNotes(
      frame,
      free.filter((column) => column !== weight),
      reading,
    ),
  ];
  if (isWeighted && weight === NONE) {
    const detail =
      'this route needs a weight on every edge, but there is no column for it. Add one, or use a /max route.';
    return { ...plan, surprise, refusal: invalid(detail, frame.place) };
  }
  if (weight === NONE || given !== NONE) return { ...plan, weight, surprise, notes };
  // Numbers alone may have been sent as a matrix, and been answered: a doubt about them is a warning.
  const isPlainList = ofNames <= -BITS.strong || query.layout !== undefined || frame.column(target).holdsWords;
  if (candidates.length > 1 && isPlainList) {
    const listed = candidates.slice(0, 10).map((column) => describeColumn(frame, column));
    const detail = `the weight may be in any of the columns ${listed.join(', ')}. Pass weight= with one of them.`;
    const isWordGrid = candidates.every((column) => frame.column(column).holdsWords);
    const waysOut = candidates.map((column) => ({ weight: columnReference(frame, column) }));
    return { ...plan, weight, surprise, refusal: isWordGrid ? undefined : invalid(detail, frame.place), waysOut };
  }
  return { ...plan, weight, surprise, notes: [...notes, ...weightNotes(frame, weight, free)] };
}

/** The best kind that there is: called weight, called something like it, or numbers. */
function weightCandidates(frame: Frame, free: readonly number[]): readonly number[] {
  const called = free.filter((column) => folded(frame.title(column)) === 'weight');
  const usual = free.filter((column) => isWeightName(frame.title(column)));
  const numeric = free.filter((column) => !frame.column(column).holdsWords);
  const measures = numeric.filter((column) => !isRuleName(frame.title(column)) && !isIdName(frame.title(column)));
  const withUnits = free.filter((column) => isUnitMeasure(frame, column));
  return [called, usual, measures, withUnits, numeric, free].find((columns) => columns.length > 0) ?? [];
}

function countStrayWords(frame: Frame, weight: number, isWeighted: boolean): number {
  return frame.column(weight).words.filter((word) => isWeighted || tickOf(word) === undefined).length;
}

/** A matrix has neither one column called "cost" nor a second column of ids. */
function titleSurprise(frame: Frame, { source, target }: EndColumns, weight: number): number {
  const measures = frame.examined.filter((column) => isWeightName(frame.title(column)));
  const isId = (column: number): boolean => isIdName(frame.title(column)) && !isIndexName(frame.title(column));
  // One row for each name, and more columns than a list needs: such names may as well head a matrix's columns.
  const isLikeMatrix = frame.column(source).isDistinct && frame.sample.width - target > 2;
  const isWeightNamed =
    measures.includes(weight) && !isWeightName(frame.title(target)) && !/^w$/i.test(frame.title(weight));
  const isTargetNamed =
    isId(target) && !isId(target + 1) && !isTimeName(frame.title(source)) && !nameOneThing(frame, source, target);
  const ofNames =
    (isWeightNamed ? LIST.weightTitle : 0) +
    (isTargetNamed ? LIST.targetTitle + (isId(source) ? LIST.sourceTitleToo : 0) : 0);
  if (ofNames < 0) return isLikeMatrix && !(isWeightNamed && frame.column(target).holdsWords) ? ofNames / 2 : ofNames;
  // A header over three columns of numbers that says nothing of a list is more often a matrix's.
  if (frame.header === null || frame.column(target).holdsWords || weight === NONE) return 0;
  return frame.column(source).isDistinct ? LIST.muteHeaderOverNames : LIST.muteHeader;
}

function indexSurprise(frame: Frame, column: number): number {
  const title = frame.title(column);
  if (frame.column(column).holdsWords)
    return title !== '' && isIndexName(title) ? LIST.titledIndexOfWords : LIST.indexOfWords;
  const isNamed = frame.header !== null && isIndexName(title);
  return isNamed ? 0 : Math.max(rowCaptionSurprise(frame, column), 0) + LIST.untitledIndex;
}

/** Lists do carry other columns; but a table with many and no telling name is a matrix, or choices. */
function unusedSurprise(frame: Frame, unused: readonly number[], target: number, isNamedList: boolean): number {
  const { tally, holdsWords } = frame.column(target);
  const holdsTargets = (column: number): boolean =>
    holdsWords && frame.column(column).words.some((word) => tally.has(word));
  const ofTargets = unused.some(holdsTargets) ? LIST.targetsInUnusedColumn : 0;
  if (isNamedList) return upTo(LIST.mostForUnusedUnderTitles, unused.length) + ofTargets;
  const hasNumbers = unused.some((column) => !frame.column(column).holdsWords);
  return unused.length === 0
    ? 0
    : (hasNumbers && !holdsWords ? LIST.unusedNumbers : LIST.unusedWords) +
        LIST.eachUnusedColumn * unused.length +
        ofTargets;
}

function endNotes(frame: Frame, { source, target, indexes, evidence }: EndColumns, { query }: Reading): Note[] {
  if (evidence < 0 || frame.examined.length - indexes.length <= 3 || (query.source && query.target)) return [];
  const columns = `${describeColumn(frame, source)} and ${describeColumn(frame, target)}`;
  return [
    {
      code: 'end-columns',
      message: `Columns ${columns} were taken as the ends. To choose others, pass source= and target=.`,
    },
  ];
}

function isUnitMeasure(frame: Frame, column: number): boolean {
  return frame.holdsUnits(column) && !isTimeName(frame.title(column));
}

function weightNotes(frame: Frame, weight: number, free: readonly number[]): Note[] {
  const other = free.find(
    (column) => column !== weight && (!frame.column(column).holdsWords || isUnitMeasure(frame, column)),
  );
  if (other === undefined || folded(frame.title(weight)) === 'weight') return [];
  const advice = { condition: 'To choose another', parameters: { weight: columnReference(frame, other) } };
  return [
    { code: 'weight-column', message: `Column ${describeColumn(frame, weight)} was taken as the weight.`, advice },
  ];
}

/** Of the unused columns that may restrict the problem: by their name, or by saying no to some pairs. */
function unusedNotes(frame: Frame, unused: readonly number[], { isWeighted, query }: Reading): Note[] {
  return unused.flatMap((column): Note[] => {
    const { holdsOnlyZeroOrOne, values, cells, words, filledCount } = frame.column(column);
    const message = `The column ${describeColumn(frame, column)} was not used.`;
    const isTicked = words.length === filledCount && words.every((word) => tickOf(word) !== undefined);
    const saysNo = (holdsOnlyZeroOrOne && values.includes(0)) || (isTicked && words.some((word) => tickOf(word) === 0));
    const hasGaps = filledCount > 0 && filledCount < cells.length && (isTicked || words.length === 0);
    if (!isWeighted && query.zeros === undefined && (saysNo || hasGaps)) {
      const parameters = { weight: columnReference(frame, column), zeros: 'forbid' } as const;
      return [
        {
          code: 'column-unused',
          message,
          advice: { condition: 'If a 0, a no or a gap there means no edge', parameters },
        },
      ];
    }
    return isRuleName(frame.title(column)) ? [{ code: 'column-unused', message }] : [];
  });
}
