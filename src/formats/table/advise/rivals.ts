// What is said of the readings that lost.
import { invalid } from '../../../errors.ts';
import type { Reading } from '../../input.ts';
import { describePlan, type Note, type Plan } from '../plan.ts';
import { BITS } from '../weigh/evidence.ts';
import { parametersToward } from './hints.ts';

const MOST_RIVALS = 3;
/** Each costs a reading of the table. */
const MOST_TRIED = 6;

interface Rival {
  readonly plan: Plan;
  readonly hint: string;
}

function closeBehind([best, ...others]: readonly Plan[]): Plan[] {
  return others.filter(({ surprise }) => surprise < best.surprise + BITS.doubt);
}

function validRivals(plans: readonly Plan[], reading: Reading): Rival[] {
  const rivals: Rival[] = [];
  for (const plan of closeBehind(plans).slice(0, MOST_TRIED)) {
    const parameters = rivals.length < MOST_RIVALS ? parametersToward(plan, plans[0], reading) : null;
    const hint = parameters && reading.suggestions.offer(parameters);
    if (hint !== null) rivals.push({ plan, hint });
  }
  return rivals;
}

function offer({ plan, hint }: Rival): string {
  return `If it is ${describePlan(plan)}, pass ${hint}.`;
}

function codeOfDifference(best: Plan, rival: Plan): string {
  if (best.layout !== rival.layout) return 'layout-guessed';
  if (best.frame.skippedLines !== rival.frame.skippedLines)
    return best.frame.skippedLines > rival.frame.skippedLines ? 'title-skipped' : 'header-guessed';
  if ((best.frame.header === null) !== (rival.frame.header === null)) return 'header-guessed';
  return best.layout === 'edges' ? 'end-columns' : 'row-names-guessed';
}

export function rivalNotes(plans: readonly Plan[], reading: Reading): Note[] {
  const { query } = reading;
  const [best] = plans;
  const message = `The table was read as ${describePlan(best)}.`;
  const notes = validRivals(plans, reading).flatMap((rival): Note[] => {
    const code = codeOfDifference(best, rival.plan);
    return [
      { code, message },
      { code, message: offer(rival) },
    ];
  });
  const isPoorFit =
    best.surprise >= BITS.fault && query.layout === undefined && plans.some(({ layout }) => layout !== best.layout);
  if (notes.length === 0 && isPoorFit)
    return [{ code: 'layout-guessed', message: `${message} It fits poorly, but no other reading fits better.` }];
  // A first row that is nearly data, but for a fault, must not vanish into a header unremarked.
  const isTwin = ({ frame, layout }: Plan): boolean => layout === best.layout && frame.header === null;
  if (notes.length === 0 && best.frame.header !== null && closeBehind(plans).some(isTwin)) {
    return [
      {
        code: 'header-guessed',
        message: `Line ${best.frame.header.line} was read as a header, though it looks much like data.`,
      },
    ];
  }
  return notes;
}

export function adviceAfterError(plans: readonly Plan[], reading: Reading): string {
  return validRivals(plans, reading).map(offer).join(' ');
}

/** Three bare columns on /assignment are as often the one as the other, and a wrong guess is another problem. */
export function refuseCoinToss(plans: readonly Plan[], { route, suggestions }: Reading): void {
  const [best] = plans;
  const { frame } = best;
  const isBare = frame.header === null && frame.sample.width === 3 && frame.skippedLines === 0;
  if (
    route !== '/assignment' ||
    !isBare ||
    frame.sample.dropsUnits ||
    frame.column(1).cells.some((cell) => !/^\d+$/.test(cell))
  )
    return;
  if (
    frame.column(0).holdsWords ? !frame.column(0).isDistinct : frame.column(0).cells.some((cell) => !/^\d+$/.test(cell))
  )
    return;
  const rival = closeBehind(plans).find(({ layout }) => layout !== best.layout && layout !== 'choices');
  if (rival === undefined || !suggestions.offer({ layout: rival.layout })) return;
  suggestions.offer({ layout: best.layout });
  suggestions.list.reverse();
  throw invalid('these 3 columns may be an edge list or a matrix. Pass layout=edges or layout=matrix.', frame.place);
}
