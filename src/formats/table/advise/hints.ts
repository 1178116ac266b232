import type { Query } from '../../../../schemas/query.ts';
import { attempt } from '../../../errors.ts';
import type { Reading } from '../../input.ts';
import { type Plan, parametersOf } from '../plan.ts';
import { identityOf, weighPlans } from '../weigh/weigh.ts';

/** These say most of a reading, so a hint keeps the first of them that differs even where another would do. */
const TELLING = ['layout', 'header', 'rowNames', 'skipRows'] as const;

/** The few parameters that turn the `chosen` reading into its rival, or null if there are none. */
export function parametersToward(rival: Plan, chosen: Plan, reading: Reading): Query | null {
  const [wanted, current] = [parametersOf(rival), parametersOf(chosen)];
  if (rival.refusal) return null;
  const names = (Object.keys(wanted) as (keyof Query)[]).filter((name) => reading.query[name] === undefined);
  const only = (kept: readonly (keyof Query)[]): Query => Object.fromEntries(kept.map((name) => [name, wanted[name]]));
  const picksRival = (kept: readonly (keyof Query)[]): boolean => {
    const plan = attempt(() => weighPlans(rival.frame.sample.text, reading.trial(only(kept)))[0]);
    return plan !== null && !plan.refusal && identityOf(plan) === identityOf(rival);
  };
  const differing = names.filter((name) => wanted[name] !== current[name]);
  const telling = TELLING.find((name) => differing.includes(name));
  let kept = [differing, names].find(picksRival);
  for (const name of kept?.toReversed() ?? []) {
    const fewer = kept?.filter((other) => other !== name) ?? [];
    if (name !== telling && picksRival(fewer)) kept = fewer;
  }
  return kept === undefined ? null : only(kept);
}
