// What is said of a reading: its warnings or its refusal, with the suggestions that go with them.
import type { Query } from '../../../../schemas/query.ts';
import type { MatchproofError } from '../../../errors.ts';
import { NONE } from '../../../model/graph.ts';
import type { Input, Reading } from '../../input.ts';
import { isWord } from '../cells.ts';
import { doubtOfPosition } from '../column-references.ts';
import { describeColumns, describePlan, type Note, type Plan } from '../plan.ts';
import { RepeatedName } from '../read/matrix.ts';
import { WordAsWeight } from '../read/weights.ts';
import type { TableText } from '../sample.ts';
import { BITS } from '../weigh/evidence.ts';
import { nameOneThing } from '../weigh/names.ts';
import { causeInComment, causeInGap, causeOfWord } from './causes.ts';
import { type Description, describeByContent } from './descriptions.ts';
import { delimiterInNames, doubtsOn, listDoubts, partNotes, repeatsRank, withoutTotals } from './doubts.ts';
import { markerNotes } from './markers.ts';
import { adviceAfterError, rivalNotes } from './rivals.ts';

const MOST_DESCRIPTIONS = 2;
const MOST_NAMED_COLUMNS = 4;
const MOST_NOTES_OF_A_KIND = 6;
/** The warnings that say that something was left out or merged. The table's content may explain it better. */
const UNSURE = ['column-skipped', 'end-columns', 'layout-guessed', 'rows-merged', 'weight-column'];

/** Warns once for each code. Suggestions are made in the order of their likelihood, which is the order here. */
export function adviseOnAnswer(plans: readonly Plan[], input: Input, notes: readonly Note[], reading: Reading): void {
  const [plan] = plans;
  const told = new Map<string, string[]>();
  const tell = ({ code, message, advice }: Note): void => {
    const earlier = told.get(code) ?? [];
    if (earlier.length >= 2 * MOST_NOTES_OF_A_KIND) return;
    const hint = advice && reading.suggestions.offer(advice.parameters);
    told.set(code, [...earlier, message, hint ? `${advice.condition}, pass ${hint}.` : '']);
  };
  const ofCells = [...notes.filter(({ code }) => code === 'comment-skipped'), ...markerNotes(plan, input, reading)];
  ofCells.forEach(tell);
  const doubts = doubtsOn(plan, input, reading);
  const cutting = cuttingOf(plan, reading);
  // Choices that have their titles need no second look, and no other table is square and symmetric by chance.
  const isProven =
    plan.layout === 'choices'
      ? plan.surprise < -BITS.strong && !mergesRows(reading)
      : plan.layout === 'matrix' && !reading.isBipartite;
  const isUnsure = !isProven && [...notes, ...reading.warnings].some(({ code }) => UNSURE.includes(code));
  if (doubts.length > 0 || cutting.delimiter || isUnsure) {
    const described = describeByContent(plan.frame.sample.text, reading, cutting);
    const isConfirmed = doubts.length === 0 && described.length > 0 && agrees(described[0], plan, reading);
    // A form may ask two questions, and content cannot tell which one is meant.
    const isRival = (other: Description): boolean =>
      !agrees(other, plan, reading) && (!isConfirmed || (plan.layout === 'choices' && other.layout === 'choices'));
    const others = described.filter(isRival);
    const offers = offerDescriptions(doubts.length > 0 ? others : others.slice(0, 1), reading);
    const message = [`The table was read as ${describePlan(plan)}.`, ...doubts, ...offers].join(' ');
    if (doubts.length + offers.length > 0) tell({ code: 'reading-doubted', message });
  }
  partNotes(plan, reading).forEach(tell);
  const ofRivals = rivalNotes(plans, reading);
  [...notes.filter((note) => !ofCells.includes(note)), ...ofRivals].forEach(tell);
  for (const [code, sentences] of told) reading.warn(code, [...new Set(sentences)].filter(Boolean).join(' '));
}

/** The error with its real cause and the ways out. There are no plans if the sample itself was refused. */
export function adviseOnRefusal(
  error: MatchproofError,
  text: TableText,
  plans: readonly Plan[],
  reading: Reading,
): MatchproofError {
  const [plan] = plans as readonly (Plan | undefined)[];
  // The error has already made its own suggestions, which go to its cause.
  const described =
    reading.suggestions.list.length > 0 ? [] : describeByContent(text, reading, plan ? cuttingOf(plan, reading) : {});
  // A list that its titles or its caller vouch for has only a fault in it.
  const isSure =
    plan?.layout === 'edges' &&
    (plan.frame.target !== NONE ||
      (plan.surprise < -BITS.doubt && !nameOneThing(plan.frame, plan.source, plan.target)));
  const isRemedy = (other: Description): boolean =>
    isSure
      ? other.layout === 'edges' && other.kind === 'grades'
      : !plan || other.kind === 'grades' || error instanceof RepeatedName || !agrees(other, plan, reading);
  const others = described.length > 0 && isRemedy(described[0]) ? described.filter(isRemedy) : [];
  const offers = offerDescriptions(others, reading);
  for (const parameters of plan?.refusal ? (plan.waysOut ?? []) : []) reading.suggestions.offer(parameters);
  const ofShape = plan && (causeInComment(plan.frame, reading) ?? (isSure ? undefined : causeInGap(plan.frame)));
  const refusal =
    ofShape ?? (plan && error instanceof WordAsWeight ? causeOfWord(error, plan, others[0], reading) : error);
  // The plan may have the right columns, and lack only numbers for some of their cells.
  const mendsCells = !isSure && reading.suggestions.list.length === 0 && described[0]?.variants[0].values !== undefined;
  if (mendsCells) offers.push(...offerDescriptions(described.slice(0, 1), reading));
  if (plan?.frame.top.some(isWord)) refusal.advise(doubtOfPosition(plan.frame.headed, reading));
  refusal.advise(offers.length > 0 ? offers.join(' ') : faultOf(others[0], error, reading));
  if (plan?.layout === 'edges' && offers.length === 0) refusal.advise(listDoubts(plan).join(' '));
  if (plan) refusal.advise(adviceAfterError(plans, reading));
  return refusal;
}

function cuttingOf(plan: Plan, reading: Reading): Query {
  const delimiter = delimiterInNames(plan, reading);
  return { ...(delimiter && { delimiter }), ...(plan.frame.sample.hasCommentedHeader && { comments: false }) };
}

function offerDescriptions(described: readonly Description[], { suggestions }: Reading): string[] {
  return described.slice(0, MOST_DESCRIPTIONS).flatMap((description) => {
    const hint = description.variants.reduce(
      (found: string | null, variant: Query) => found ?? suggestions.offer(variant),
      null,
    );
    return hint ? `If it is ${inWords(description)}, pass ${hint}.` : [];
  });
}

/** Where the likeliest description cannot be read either, its fault is the one to mend. */
function faultOf(description: Description | undefined, error: MatchproofError, { suggestions }: Reading): string {
  const fault = description && suggestions.faultUnder(description.variants[0]);
  return fault && !error.message.startsWith(fault)
    ? `If it is ${inWords(description)}, it has this fault. ${fault}`
    : '';
}

function inWords({ frame, layout, columns }: Description): string {
  const what = { edges: 'a list of edges', matrix: 'a matrix', choices: 'ranked choices' }[layout];
  return `${what} in ${describeColumns(frame, columns, MOST_NAMED_COLUMNS)}`;
}

function mergesRows({ warnings }: Reading): boolean {
  return warnings.some(({ code }) => code === 'rows-merged');
}

/** Whether the description is the plan, but for which column names the rows. */
function agrees({ frame, layout, columns, variants }: Description, plan: Plan, reading: Reading): boolean {
  const isSameTop =
    frame.body[0]?.line === plan.frame.body[0]?.line &&
    frame.sample.delimiter === plan.frame.sample.delimiter &&
    frame.sample.hasComments === plan.frame.sample.hasComments;
  if (layout !== plan.layout || !isSameTop) return false;
  if (plan.layout === 'edges')
    return `${columns}` === `${[plan.source, plan.target, plan.weight].filter((column) => column !== NONE)}`;
  const mendsNames = variants[0].source !== undefined && mergesRows(reading);
  // Titles tell more of choices than a sample's content does.
  if (plan.layout === 'choices')
    return (
      !mendsNames &&
      !repeatsRank(plan) &&
      columns.every((column) => plan.choices.some((choice) => choice.column === column))
    );
  const isFilled = (column: number): boolean => frame.column(column).filledCount > 0;
  return `${columns.filter(isFilled)}` === `${withoutTotals(plan).filter(isFilled)}`;
}
