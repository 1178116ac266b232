// The members that explain and prove an answer.

import type { Certified } from '../../certificate/certify.ts';
import type { Obstruction } from '../../certificate/obstruction.ts';
import type { Evidence } from '../../certificate/verdict.ts';
import { bySide } from '../../formats/output/lists.ts';
import type { Proof } from '../../model/solution.ts';
import type { Answering, Document } from '../task.ts';

/** The labels and odd sets, turned back from a maximisation by `sign`. */
export function proofOf({ labels, oddSets }: Proof, sign: number, { input, lists }: Answering): Document {
  return {
    labels: bySide(input.names, (from, to) => lists.labels(labels, from, to, sign)),
    oddSets: lists.sets(oddSets, sign),
  };
}

/** Nothing is added if the caller asked to go without. */
export function addCertificate(
  document: Document,
  { claim, evidence }: Certified<'matching' | 'edge-cover'>,
  sign: number,
  task: Answering,
): void {
  if (task.reading.query.certificate === false) return;
  const certificate = proofOf(claim.duals, sign, task);
  certificate.pairLabel = sign * claim.duals.pairLabel + 0;
  certificate.gap = evidence.gap;
  if (claim.sizeProof !== null) certificate.sizeProof = proofOf(claim.sizeProof, 1, task);
  const { bottleneckProof } = claim;
  if (bottleneckProof !== undefined) {
    const { pairLabel } = bottleneckProof;
    certificate.bottleneckProof = { ...proofOf(bottleneckProof, 1, task), ...(pairLabel !== 0 && { pairLabel }) };
  }
  document.certificate = certificate;
}

export function addObstruction(document: Document, obstruction: Obstruction | null, { lists }: Answering): void {
  if (obstruction === null) return;
  const vertices = lists.ids(obstruction.vertices);
  if ('side' in obstruction) {
    document.hallViolator = { side: obstruction.side, vertices, neighbors: lists.ids(obstruction.neighbors) };
  } else document.tutteSet = { vertices, oddComponents: obstruction.oddComponents };
}

export function warnOfGap({ gap }: Evidence, { reading }: Answering): void {
  reading.warn(
    'precision-lost',
    `The numbers differ too much in magnitude for doubles to hold a tight proof. No rival is better by more than ${gap}.`,
  );
}
