// What a solve may end in. No outcome is trusted until `certify` has judged it.
import type { Deficit } from '../model/demands.ts';
import type { PostmanRound } from '../model/round.ts';
import type { Pairs, Proof } from '../model/solution.ts';
import type { Alternatives } from './alternatives.ts';
import type { Claim } from './check.ts';
import type { Structure } from './decomposition.ts';
import type { Obstruction } from './obstruction.ts';

export interface MatchingOutcome {
  readonly kind: 'matching';
  readonly claim: Claim;
  /** Why a maximum matching is no larger. */
  readonly obstruction: Obstruction | null;
  readonly structure: Structure | null;
  readonly alternatives: Alternatives | null;
}

export interface CoverOutcome {
  readonly kind: 'edge-cover';
  readonly cover: Pairs;
  /** A maximum matching, which proves that the cover is the smallest. */
  readonly claim: Claim;
}

export interface RoundOutcome {
  readonly kind: 'postman';
  readonly round: PostmanRound;
}

/** No matching has as many pairs as the problem asks for. */
export interface SizeRefusal {
  readonly kind: 'size';
  /** A maximum matching. It holds the required pairs, and need not meet the minimums. */
  readonly pairs: Pairs;
  readonly sizeProof: Proof;
  readonly obstruction: Obstruction | null;
}

export type MatchingRefusal =
  | SizeRefusal
  /** The minimums, or the lower bounds of groups, cannot be met. */
  | { readonly kind: 'minimum'; readonly deficit: Deficit }
  /** More pairs are required than are asked for. */
  | { readonly kind: 'required' };

/** For `isolated`, no edge touches the vertices, so no cover exists. For `disconnected`, no path joins the two. */
export interface VertexRefusal {
  readonly kind: 'isolated' | 'disconnected';
  readonly vertices: Int32Array;
}

export type Refusal = MatchingRefusal | VertexRefusal;
export type Outcome = MatchingOutcome | CoverOutcome | RoundOutcome | Refusal;
