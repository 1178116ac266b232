// The cell at which a reading stops is seldom the cause. This looks at the whole sample for it.
import { invalid, type MatchproofError } from '../../../errors.ts';
import { quoted } from '../../../model/names.ts';
import type { Reading } from '../../input.ts';
import { isWord } from '../cells.ts';
import { isWeightName } from '../column-names.ts';
import { columnReference } from '../column-references.ts';
import { holdsTurnedChoices } from '../content/word-blocks.ts';
import { isGrade } from '../content/word-scale.ts';
import { describeColumns, matrixColumns, type Plan } from '../plan.ts';
import type { WordAsWeight } from '../read/weights.ts';
import { hasUnit } from '../units.ts';
import { SHARES, SIZES } from '../weigh/evidence.ts';
import type { Frame } from '../weigh/frame.ts';
import type { Description } from './descriptions.ts';

const MOST_QUOTED = 8;

function quotedWords(words: readonly string[]): string {
  const distinct = [...new Set(words)];
  return distinct.slice(0, MOST_QUOTED).map(quoted).join(', ') + (distinct.length > MOST_QUOTED ? ', …' : '');
}

/** The refusal for a header such as `#,Name,…`, if the table can be read with it. */
export function causeInComment({ sample }: Frame, { suggestions }: Reading): MatchproofError | undefined {
  if (!sample.hasCommentedHeader) return undefined;
  const hint = suggestions.offer({ comments: false });
  if (hint === null && !suggestions.list.some(({ parameters }) => parameters.includes('comments=false')))
    return undefined;
  const detail = `the header starts with # or %, and was skipped as a comment.${hint ? ` To read it, pass ${hint}.` : ''}`;
  return invalid(detail, { line: 1, column: 1 });
}

/** The refusal for two tables side by side: an empty column has names, and then numbers, on either side. */
export function causeInGap({ headed: frame }: Frame): MatchproofError | undefined {
  const startsTable = (column: number): boolean => {
    const [names, next] = [frame.column(column), frame.column(column + 1)];
    const isVaried = names.tally.size > SHARES.most * names.filledCount;
    return names.holdsWords && isVaried && !next.holdsWords && next.filledCount > 0;
  };
  const isEmpty = (column: number): boolean =>
    frame.column(column).filledCount === 0 && /^(unnamed.*)?$/i.test(frame.title(column));
  const first = frame.examined.find(startsTable) ?? frame.sample.width;
  const gap = frame.examined.find((column) => column > first && isEmpty(column) && startsTable(column + 1));
  if (gap === undefined || frame.chosen) return undefined;
  const detail = `another table seems to start after the empty column ${gap + 1}. Send one table, or choose its columns.`;
  return invalid(detail, { line: frame.header?.line ?? 1, column: gap + 2 });
}

/** The refusal for a word where the plan has a weight. `described` is what the table seems to be by its content. */
export function causeOfWord(
  error: WordAsWeight,
  plan: Plan,
  described: Description | undefined,
  reading: Reading,
): MatchproofError {
  const { frame } = plan;
  const { word, place } = error;
  const weights = plan.layout === 'matrix' ? matrixColumns(plan).slice(0, SIZES.widestSheet) : [place.column - 1];
  if (/^:?-{2,}:?$/.test(word))
    return invalid('the row is the rule of a Markdown table, and no data. Delete it, or start it with #.', place);
  const worded = frame.examined.filter((column) => frame.headed.column(column).holdsWords);
  if (described === undefined && holdsTurnedChoices(frame.headed, worded))
    return invalid('each column seems to hold the choices of one person. Give each person a row instead.', place);
  if (described?.layout === 'choices')
    return invalid(`the ${describeColumns(described.frame, described.columns)} seem to hold choices, not weights.`, {
      line: described.frame.body[0].line,
      column: described.columns[0] + 1,
    });
  if (described?.kind === 'grades') {
    const columns = described.columns.slice(described.layout === 'edges' ? 2 : 0);
    const words = columns.flatMap((column) => described.frame.column(column).words);
    const detail = `the words ${quotedWords(words)} in ${describeColumns(described.frame, columns)} need numbers, which values= gives.`;
    return invalid(detail, { line: described.frame.body[0].line, column: columns[0] + 1 });
  }
  const isAboveData = place.line < (described?.frame.body[0]?.line ?? 0);
  const data = isAboveData && described ? described.frame : frame;
  const texts = weights.filter((column) => {
    const { words, filledCount } = data.column(column);
    return plan.layout === 'matrix' && words.length === filledCount && !words.every(hasUnit);
  });
  const ofTexts = `the ${describeColumns(frame, texts)} ${texts.length > 1 ? 'hold' : 'holds'} text, such as ${quotedWords(texts.map((column) => frame.column(column).words.at(-1) ?? ''))}, and no weights.`;
  if (isAboveData)
    return invalid(
      `the row holds titles, such as ${quoted(word)}, and no weights.${texts.length > 0 ? ` Below it, ${ofTexts}` : ''}`,
      place,
    );
  if (texts.length > 0 && !frame.column(texts[0]).words.some(isGrade)) {
    const ignore = [...frame.ignoredByCaller, ...texts].map((column) => columnReference(frame, column)).join();
    const hint = described === undefined && plan.layout === 'matrix' && reading.suggestions.offer({ ignore });
    return invalid(hint ? `${ofTexts} To leave that out, pass ${hint}.` : ofTexts, place);
  }
  if (plan.layout === 'edges' && place.line === frame.body[0].line && isWeightName(word)) {
    const hint = reading.suggestions.offer({ skipRows: place.line - (frame.sample.text.firstLine ?? 1) });
    if (hint)
      return invalid(`the row holds titles, such as ${quoted(word)}. If it is the header, pass ${hint}.`, place);
  }
  const strays = [word, ...weights.flatMap((column) => frame.column(column).words)].filter(
    (one) => isWord(one) && !hasUnit(one),
  );
  const entries = [...new Set(strays.map((one) => `${one.toLowerCase()}:`))].slice(0, MOST_QUOTED);
  const values = [reading.query.values, ...(entries.length > 0 ? entries : [`${word.toLowerCase()}:`])]
    .filter(Boolean)
    .join();
  const hint = values.length <= MOST_QUOTED * SIZES.longestWord && reading.suggestions.offer({ values });
  if (hint)
    error.advise(
      `If ${quotedWords(strays.length > 0 ? strays : [word])} should too, pass ${hint}. A number after a colon is that word's weight.`,
    );
  return error;
}
