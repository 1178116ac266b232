// Advice that has been tried: a parameter is offered only after the table has been read with it.

import type { Query } from '../../../schemas/query.ts';
import { attempt } from '../../errors.ts';
import { formatQuery } from '../format-query.ts';
import type { Reading } from '../input.ts';
import { type Plan, parametersOf } from './plan.ts';
import { readPlan } from './read/read-plan.ts';
import type { TableText } from './sample.ts';
import { identityOf, weighPlans } from './weigh/weigh.ts';

/** These say most of a reading, so a hint keeps the first of them that differs even where another would do. */
const TELLING = ['layout', 'header', 'rowNames', 'skipRows'] as const;

export class Hints {
  private readonly text: TableText;
  private readonly reading: Reading;

  constructor(text: TableText, reading: Reading) {
    this.text = text;
    this.reading = reading;
  }

  /** The parameters as text, if the table can be read with them; else null. */
  tried(parameters: Query): string | null {
    const trial = this.reading.trial(parameters);
    return attempt(() => readPlan(weighPlans(this.text, trial)[0], trial, [])) && formatQuery(parameters);
  }

  /** The few parameters that turn the `chosen` reading into its rival, or null if that is no valid reading. */
  toward(rival: Plan, chosen: Plan): string | null {
    const [wanted, current] = [parametersOf(rival), parametersOf(chosen)];
    const { query } = this.reading;
    if (rival.refusal) return null;
    const names = (Object.keys(wanted) as (keyof Query)[]).filter((name) => query[name] === undefined);
    const only = (kept: readonly (keyof Query)[]): Query =>
      Object.fromEntries(kept.map((name) => [name, wanted[name]]));
    const picksRival = (kept: readonly (keyof Query)[]): boolean => {
      const plan = attempt(() => weighPlans(this.text, this.reading.trial(only(kept)))[0]);
      return plan !== null && !plan.refusal && identityOf(plan) === identityOf(rival);
    };
    const differing = names.filter((name) => wanted[name] !== current[name]);
    const telling = TELLING.find((name) => differing.includes(name));
    let kept = [differing, names].find(picksRival);
    for (const name of kept?.toReversed() ?? []) {
      const fewer = kept?.filter((other) => other !== name) ?? [];
      if (name !== telling && picksRival(fewer)) kept = fewer;
    }
    return kept === undefined ? null : this.tried(only(kept));
  }
}
