import { READING_PARAMETERS } from '../../generated/parameters.ts';
import type { AnswerSchemaType, Warning } from '../../schemas/answers.ts';
import type { Query } from '../../schemas/query.ts';
import type { RequestOptions } from '../../schemas/requests.ts';
import { isBipartite, isWeighted, type SolvingRoute } from '../../schemas/routes.ts';
import type { ClaimedAnswer } from '../../schemas/verify.ts';
import { invalid, type Place } from '../errors.ts';
import type { EdgeList } from '../model/edge-list.ts';
import type { DenseMatrix } from '../model/graph.ts';
import type { VertexNames } from '../model/names.ts';
import { RoundedIntegers } from '../model/rounded-integers.ts';
import type { Pairs } from '../model/solution.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Context } from '../runtime/context.ts';
import type { Memory } from '../runtime/memory.ts';
import { formatQuery } from './format-query.ts';
import type { PointList } from './point-buffer.ts';
import { Suggestions } from './suggestions.ts';
import { UnusedKeys } from './unused-keys.ts';

/** What a reader makes of a body: a list of edges, a matrix or points, whichever it held. */
export interface Input {
  readonly names: VertexNames;
  readonly data: EdgeList | DenseMatrix | PointList;
  /** Each edge's index in the body, where the reader skipped or mirrored some. NONE for an edge that has none. */
  readonly indexOfEdge?: Int32Array | undefined;
  /** By vertex, from a table's column. NaN where it gives none. */
  readonly rowCapacity?: readonly number[] | undefined;
  /** Where the format has a default of its own. */
  readonly objective?: RequestOptions['objective'];
  /** Only JSON bodies and forms have these: the request's own JSON Pointer, its options, a matching to grow from, and required pairs. */
  readonly pointer?: string;
  readonly options?: RequestOptions;
  readonly initial?: Pairs | undefined;
  readonly required?: Pairs | undefined;
  /** In any order, and perhaps repeated. They need not be edges. */
  readonly forbidden?: Pairs | undefined;
  /** Whether files gave its rules, so that `echo` shows how those were read too. */
  readonly echoesRules?: boolean;
  /** By edge, the weights that a route without weights has ignored. Only /verify keeps them. */
  readonly ignoredWeights?: Float64Array | undefined;
}

/** What /verify is given. */
export interface Submission {
  readonly input: Input;
  readonly reading: Reading;
  readonly answer: ClaimedAnswer;
}

/** What a reader needs to know of the call, and where it leaves warnings. */
export class Reading {
  readonly route: SolvingRoute;
  readonly isBipartite: boolean;
  readonly isWeighted: boolean;
  query: Query;
  readonly budget: Budget;
  readonly memory: Memory;
  keepsIgnoredWeights = false;
  /** Whether it only shows what some parameters would give, so that it needs no advice. */
  isTrial = false;
  readonly warnings: Warning[] = [];
  readonly suggestions: Suggestions<Reading> = new Suggestions<Reading>(this);
  /** Readers tell it of each weight and coordinate from FIRST_UNSAFE_INTEGER up. */
  readonly rounded = new RoundedIntegers();
  readonly unusedKeys = new UnusedKeys();
  /** How a table was read, in words. Empty for any other body. */
  summary = '';
  /** With `echo`: the first rows of a table. */
  rows: string[][] | undefined;
  /** What was decided about the body, as the parameters that would say so. */
  readonly settled: { [Name in keyof Query]?: Query[Name] | undefined } = {};

  constructor(route: SolvingRoute, query: Query, { budget, memory }: Pick<Context, 'budget' | 'memory'>) {
    this.route = route;
    this.isBipartite = isBipartite(route);
    this.isWeighted = isWeighted(route);
    this.query = query;
    this.budget = budget;
    this.memory = memory;
    budget.isWeighted = this.isWeighted;
  }

  /** An answer's `read`. */
  describe(): AnswerSchemaType<'TableReading'> | undefined {
    if (this.summary === '') return undefined;
    const settled = Object.fromEntries(Object.entries(this.settled).filter(([, value]) => value !== undefined));
    const given = Object.entries(this.query).filter(
      ([name]) => READING_PARAMETERS.includes(name.split('.')[0]) && !(name in settled),
    );
    const { summary, rows } = this;
    return { summary, parameters: formatQuery({ ...settled, ...Object.fromEntries(given) }), ...(rows && { rows }) };
  }

  /** Takes what the body says of itself, where the caller has not spoken. */
  imply(parameters: Query | undefined): void {
    this.query = { ...parameters, ...this.query };
  }

  /** The same call with further parameters, to see what they would give. */
  trial(parameters: Query): Reading {
    const trial = new Reading(
      this.route,
      { ...this.query, ...parameters },
      { budget: this.budget.fork(), memory: this.memory },
    );
    trial.isTrial = true;
    return trial;
  }

  /** The first of each kind is kept. */
  warn(code: string, message: string): void {
    if (!this.warnings.some((warning) => warning.code === code)) this.warnings.push({ code, message });
  }

  /** Refuses an infinity in a file, unless it points the way that forbids a pair. */
  checkInfinity(value: number, place?: Place, where = ''): void {
    const { route, query } = this;
    if (route === '/general/postman') throw invalid(`${where}a length must be finite.`, place);
    if (!this.isWeighted || (route === '/assignment' && query.objective === undefined)) return;
    if (value > 0 === (query.objective === 'min')) return;
    const [given, objective, forbidding] = value > 0 ? ['+', 'max', '-'] : ['-', 'min', '+'];
    throw invalid(
      `${where}${given}infinity would be the best weight under objective=${objective}. Only ${forbidding}infinity forbids a pair there; otherwise use a finite number.`,
      place,
    );
  }
}
