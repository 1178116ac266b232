import Type, { type Static } from 'typebox';
import { oneOfTexts } from './common.ts';

export const JOB_ID_PATTERN = '^[0-9a-f]{32}$';

const time = (description: string) => Type.String({ format: 'date-time', description });

export const JobSchema = Type.Object(
  {
    id: Type.String({ pattern: JOB_ID_PATTERN, description: 'What names the job in `/jobs/{id}`: 128 random bits.' }),
    state: oneOfTexts(
      'JobState',
      ['queued', 'running', 'done', 'failed', 'cancelled'],
      '`done`: the result is a 200. `failed`: the result is a problem document.',
    ),
    route: Type.String({ description: 'The route that was called.' }),
    progress: Type.Object(
      {
        phase: oneOfTexts('Phase', ['queue', 'decode', 'solve', 'check', 'encode'], 'What is being done.'),
        fraction: Type.Number({ minimum: 0, maximum: 1, description: 'Of the phase, as the solver reports it.' }),
      },
      { title: 'Progress', description: 'How far it has come.', additionalProperties: false },
    ),
    attempts: Type.Integer({ minimum: 0, description: 'How often it has been started.' }),
    createdAt: time('When it was stored.'),
    startedAt: Type.Optional(time('When the latest attempt began.')),
    finishedAt: Type.Optional(time('When it became done, failed or cancelled.')),
    expiresAt: Type.Optional(time('When it and its result will be dropped.')),
    status: Type.Optional(Type.Integer({ description: 'The HTTP status of the result.' })),
    reason: Type.Optional(Type.String({ description: 'Why it failed, or why the last attempt did.' })),
  },
  { additionalProperties: false },
);

export type Job = Static<typeof JobSchema>;
