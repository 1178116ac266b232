// Parameters under which a body would be read in another way. One is offered only after the body has been read with it.
import type { Suggestion } from '../../schemas/answers.ts';
import type { Query } from '../../schemas/query.ts';
import { attempt, isInvalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { formatQuery } from './format-query.ts';
import { parseWordValues } from './table/cells.ts';

const MOST_SUGGESTIONS = 5;
/** Each costs a pass over the body. */
const MOST_TRIALS = 16;

/** What a parameter does that a reading's summary does not show. */
const EFFECTS: { readonly [Name in keyof Query]?: (value: string) => string } = {
  objective: (value) => `the ${value === 'min' ? 'least' : 'most'} weight is best`,
  sheet: (value) => `it is the sheet ${quoted(value)}`,
  decimal: (value) => `the decimal mark is the ${value}`,
  delimiter: (value) => `the delimiter is the ${value}`,
  comments: () => 'lines that start with # or % are data',
  zeros: (value) => (value === 'forbid' ? 'a 0 forbids its pair' : 'a 0 is a weight'),
  totals: (value) => (value === 'none' ? 'no row or column is a total' : 'the totals are left out'),
  sides: (value) => (value === 'graph' ? 'the edges run either way' : 'each column is a side'),
  capacityColumn: (value) => `column ${value} has each row's capacity`,
  metric: (value) => `the metric is ${value}`,
  values: (value) =>
    [...parseWordValues(value)]
      .map(([word, number]) => `${quoted(word)} ${Number.isNaN(number) ? 'forbids a pair' : `is ${number}`}`)
      .join(', '),
};

/** What a trial needs of a `Reading`. */
interface Repeatable<Call> {
  readonly query: Query;
  readonly summary: string;
  readonly isTrial: boolean;
  trial(parameters: Query): Call;
}

export class Suggestions<Call extends Repeatable<Call>> {
  /** The likeliest first. */
  readonly list: Suggestion[] = [];
  /** Reads the body again. Each step of decoding sets it, so that a trial repeats only the steps that follow. */
  reread: ((trial: Call) => unknown) | undefined;
  private readonly reading: Call;
  /** By query string, the summary of each trial, or null if it failed. */
  private readonly trials = new Map<string, string | null>();
  /** By query string, why a trial failed. */
  private readonly faults = new Map<string, string>();

  constructor(reading: Call) {
    this.reading = reading;
  }

  /** Suggests the parameters if the body can be read with them. Returns them as a message gives them, or else null. */
  offer(parameters: Query): string | null {
    const { reread, trials } = this;
    const text = formatQuery(parameters);
    if (!trials.has(text)) {
      if (
        reread === undefined ||
        this.reading.isTrial ||
        this.list.length === MOST_SUGGESTIONS ||
        trials.size === MOST_TRIALS
      )
        return null;
      const trial = this.reading.trial(parameters);
      const isRead =
        attempt(() => {
          try {
            return reread(trial);
          } catch (error) {
            if (isInvalid(error)) this.faults.set(text, error.message);
            throw error;
          }
        }) !== null;
      trials.set(text, isRead ? trial.summary || `A file in the format ${trial.query.format}` : null);
    }
    const summary = trials.get(text);
    return summary ? this.add(parameters, summary) : null;
  }

  /** Why the body could not be read with parameters that were offered. */
  faultUnder(parameters: Query): string | undefined {
    return this.faults.get(formatQuery(parameters));
  }

  /** For parameters that take effect after the body has been read, so that the reading itself was their trial. */
  offerAsRead(parameters: Query): void {
    if (this.reading.summary !== '') this.add(parameters, this.reading.summary);
  }

  /** The member of an answer or a problem document. */
  asMember(): { suggestions?: Suggestion[] } {
    return this.list.length > 0 ? { suggestions: this.list } : {};
  }

  /** Returns the parameters of the suggestion that reads the body so, which may be an earlier one. Null if the list is full. */
  private add(query: Query, reading: string): string | null {
    const effects = Object.entries(query).flatMap(([name, value]) => EFFECTS[name as keyof Query]?.(`${value}`) ?? []);
    const suggestion = { parameters: formatQuery(query), summary: `${[reading, ...effects].join('; ')}.` };
    const earlier = this.list.find(({ summary }) => summary === suggestion.summary);
    if (earlier === undefined && this.list.length < MOST_SUGGESTIONS) this.list.push(suggestion);
    return this.list.find(({ summary }) => summary === suggestion.summary)?.parameters ?? null;
  }
}
