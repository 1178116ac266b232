// The types of the library: those of the routes, widened by what JavaScript has and JSON lacks.
import type { AnswerOf, AnswerSchemaType } from '../schemas/answers.ts';
import type { Id } from '../schemas/common.ts';
import type { RequestOf } from '../schemas/requests.ts';
import type { SolvingRoute } from '../schemas/routes.ts';
import type { ClaimedAnswer } from '../schemas/verify.ts';
import type { ErrorCode, MatchproofError, ProblemDocument } from './errors.ts';

export type { AnswerOf, Id, RequestOf };

type TypedArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | BigInt64Array
  | BigUint64Array;

/** A BigInt may stand for a number, a typed array for a list of numbers, and a Map for an object keyed by ids. */
type Wide<Value> = Value extends number
  ? number | bigint
  : Value extends readonly (infer Item)[]
    ? { readonly [At in keyof Value]: Wide<Value[At]> } | (number extends Item ? TypedArray : never)
    : Value extends object
      ?
          | { [Key in keyof Value]: Wide<Value[Key]> }
          | (string extends keyof Value ? ReadonlyMap<Id, Wide<Value[keyof Value]>> : never)
      : Value;

type Keyed<Value> = { readonly [id: string]: Value } | ReadonlyMap<Id, Value>;
type Rows = readonly (readonly (number | bigint | null)[] | TypedArray)[];

/** What the function of a route takes. */
export type Argument<R extends SolvingRoute> = {
  [Field in keyof RequestOf<R>]: Field extends 'matrix'
    ? Rows | Keyed<Keyed<number | bigint | null>> | undefined
    : Wide<RequestOf<R>[Field]>;
};

export type Claim = Wide<ClaimedAnswer>;

/** Points, or a matrix's rows and columns, that have no names, so that their ids are their positions. */
export type Unnamed<R extends SolvingRoute> = Argument<R> &
  ({ matrix: Rows } | { points: object }) & {
    left?: undefined;
    right?: undefined;
    vertices?: undefined;
  };

/** An answer in which every id is a number. */
export type ByPosition<Value> = [Id] extends [Value]
  ? number
  : Value extends object
    ? { [Key in keyof Value]: ByPosition<Value[Key]> }
    : Value;

type Columns<Item> = { [Key in keyof Item]: Exclude<Item[Key], undefined>[] };

/** An answer in the compact form. */
export type ByColumns<Value> = Value extends readonly (infer Item)[]
  ? [Item] extends [{ weight: number } | { label: number }]
    ? Item extends { matching: unknown }
      ? ByColumns<Item>[]
      : Columns<Item>
    : Value
  : Value extends object
    ? string extends keyof Value
      ? { ids: Id[]; values: number[] }
      : { [Key in keyof Value]: ByColumns<Value[Key]> }
    : Value;

type Member = AnswerSchemaType<'Problem'>;

interface MembersOfCode {
  'invalid-request': Pick<Member, 'pointer' | 'line' | 'column'>;
  infeasible: Pick<
    Member,
    | 'maximumSize'
    | 'minimumSize'
    | 'needed'
    | 'available'
    | 'hallViolator'
    | 'tutteSet'
    | 'sizeProof'
    | 'vertices'
    | 'groups'
  >;
}

/** An RFC 9457 problem document. Its `code` tells which further members it may have. */
export type Problem<Code extends ErrorCode = ErrorCode> = Code extends ErrorCode
  ? ProblemDocument & { code: Code } & (Code extends keyof MembersOfCode ? MembersOfCode[Code] : unknown)
  : never;

type ErrorOf<Code extends ErrorCode> = Code extends ErrorCode
  ? MatchproofError & { readonly code: Code; readonly problem: Problem<Code> }
  : never;

/** `instanceof` narrows to the type of `prototype`, which can be a union where a class cannot. */
export interface ErrorClass {
  new (code: ErrorCode, detail: string, members?: Record<string, unknown>): MatchproofError;
  readonly prototype: ErrorOf<ErrorCode>;
}
