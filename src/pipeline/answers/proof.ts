// The members that explain and prove an answer.

import type { Certified } from '../../certificate/certify.ts';
import type { Obstruction } from '../../certificate/obstruction.ts';
import type { Evidence } from '../../certificate/verdict.ts';
import { bySide } from '../../formats/output/lists.ts';
import { NONE } from '../../model/graph.ts';
import type { GroupLabels, Proof } from '../../model/solution.ts';
import { isOn } from '../options.ts';
import { groupNameOf } from '../pose-rules.ts';
import type { Answering, Document } from '../question.ts';

const BYTES_PER_GROUP_LABEL = 320;

/** The labels of vertices, odd sets and groups, multiplied by `sign` so that they fit the request's objective. */
export function proofOf({ labels, oddSets, groups }: Proof, sign: number, question: Answering): Document {
  const { input, lists } = question;
  const proof: Document = {
    labels: bySide(input.names, (from, to) => lists.labels(labels, from, to, sign)),
    oddSets: lists.sets(oddSets, sign),
  };
  if (groups) proof.groups = groupLabelsOf(groups, sign, question);
  return proof;
}

function groupLabelsOf(labels: GroupLabels, sign: number, question: Answering): object {
  question.context.budget.admitBytes(BYTES_PER_GROUP_LABEL * labels.label.length);
  const group = Array.from(labels.group, (own) => groupNameOf(own, question));
  const vertex = Array.from(labels.vertex, (own) => (own === NONE ? null : question.input.names.idOf(own)));
  const label = Array.from(labels.label, (own) => sign * own);
  if (isOn('compact', question)) return { group, vertex, label };
  return label.map((_, at) => ({ group: group[at], vertex: vertex[at], label: label[at] }));
}

/** Adds nothing if the request has certificate=false. */
export function addCertificate(
  document: Document,
  { claim, evidence }: Certified<'matching' | 'edge-cover'>,
  sign: number,
  question: Answering,
): void {
  if (question.reading.query.certificate === false) return;
  const certificate = proofOf(claim.duals, sign, question);
  certificate.pairLabel = sign * claim.duals.pairLabel + 0;
  certificate.gap = evidence.gap;
  if (claim.sizeProof !== null) certificate.sizeProof = proofOf(claim.sizeProof, 1, question);
  const { bottleneckProof } = claim;
  if (bottleneckProof !== undefined) {
    const { pairLabel } = bottleneckProof;
    certificate.bottleneckProof = { ...proofOf(bottleneckProof, 1, question), ...(pairLabel !== 0 && { pairLabel }) };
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
