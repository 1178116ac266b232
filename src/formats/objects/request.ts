// The library's way in: a caller's objects to typed arrays, by the rules of a JSON request and with no text between.

import { SOLVING_ROUTES } from '../../../schemas/routes.ts';
import type { Context } from '../../runtime/context.ts';
import { claimedAnswer } from '../claimed-answer.ts';
import { knownRoute, missingField } from '../envelope.ts';
import { type Input, Reading, type Submission } from '../input.ts';
import { poolsFor } from '../numbering.ts';
import {
  assembleRequest,
  fieldsOf,
  isEdgeField,
  LIST_FIELDS,
  type ListFields,
  NEEDED,
  unknownField,
} from '../request.ts';
import { copyEdges, copyIds } from './edges.ts';
import { copyKeyedMatrix, copyMatrix } from './matrix.ts';
import { copyPoints } from './points.ts';
import { asPlainData, entriesOf, isAbsent, isList, isRecord, unexpected, unwrapped } from './values.ts';

const SUBMISSION_FIELDS = ['route', 'request', 'answer'];
const EMPTY: readonly never[] = [];

function asRecord(given: unknown, base: string, known: readonly string[]): Record<string, unknown> {
  const value = unwrapped(given);
  if (isRecord(value)) return value;
  throw unexpected(value, base, NEEDED.object(known));
}

export function readRequestObject(given: unknown, reading: Reading, base: string): Input {
  const known = fieldsOf(reading);
  const request = asRecord(given, base, known);
  const pools = poolsFor(reading);
  const lists: ListFields = {};
  const rest: Record<string, unknown> = {};
  for (const key of Object.keys(request)) {
    const value = unwrapped(request[key]);
    if (isAbsent(value)) continue;
    if (!known.includes(key)) throw unknownField(key, known, base);
    if (value === null) continue;
    const pointer = `${base}/${key}`;
    if (key === 'points') {
      lists.points = copyPoints(value, pointer, reading);
      continue;
    }
    const keyedRows = key === 'matrix' && !isList(value) ? entriesOf(value) : null;
    if (keyedRows !== null) lists.keyed = copyKeyedMatrix(keyedRows, pointer, reading);
    else if (!isList(value) || !LIST_FIELDS.includes(key)) {
      rest[key] = asPlainData(value, pointer);
      continue;
    } else if (key === 'matrix') lists.matrix = copyMatrix(value, pointer, reading);
    else if (isEdgeField(key))
      lists[key] = copyEdges(value, pointer, pools, reading, reading.isWeighted && key === 'edges');
    else lists[key as 'left'] = copyIds(value, pointer, pools[key === 'right' ? 1 : 0], reading);
    rest[key] = EMPTY;
  }
  return assembleRequest(lists, rest, pools, reading, base);
}

export function readSubmissionObject(given: unknown, context: Context): Submission {
  const submission = asRecord(given, '', SUBMISSION_FIELDS);
  const present = Object.keys(submission).filter((key) => !isAbsent(submission[key]));
  const unknown = present.find((key) => !SUBMISSION_FIELDS.includes(key));
  if (unknown !== undefined) throw unknownField(unknown, SUBMISSION_FIELDS, '');
  const missing = SUBMISSION_FIELDS.find((key) => !present.includes(key));
  if (missing !== undefined) throw missingField(missing, SUBMISSION_FIELDS);
  const reading = new Reading(knownRoute(asPlainData(submission.route, '/route'), SOLVING_ROUTES), {}, context);
  reading.keepsIgnoredWeights = true;
  const input = readRequestObject(submission.request, reading, '/request');
  return { input, reading, answer: claimedAnswer(asPlainData(submission.answer, '/answer'), context.budget) };
}
