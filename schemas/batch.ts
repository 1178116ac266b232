import Type from 'typebox';
import { ANSWER_NAMES } from './answers.ts';
import { component, oneOfTexts } from './common.ts';
import { EXAMPLES } from './examples.ts';
import { ROUTES } from './routes.ts';

const BODY_NAMES = [...new Set(Object.values(ANSWER_NAMES)), 'Verification', 'Problem'];

const BatchRequest = Type.Object(
  {
    requests: Type.Array(
      Type.Object(
        {
          route: oneOfTexts('Route', ROUTES, 'The route that the request is for.'),
          request: Type.Record(Type.String(), Type.Unknown(), { description: 'The JSON body that the route takes.' }),
        },
        { title: 'BatchRequestItem', additionalProperties: false },
      ),
      { description: 'At most MAX_BATCH_ITEMS: 10,000 unless the operator has changed it.' },
    ),
  },
  { additionalProperties: false },
);

const BatchAnswer = Type.Object(
  {
    results: Type.Array(
      Type.Object(
        {
          status: Type.Integer({ description: 'The status that the direct call would have had.' }),
          body: Type.Union(
            BODY_NAMES.map((name) => component(name)),
            { description: 'The answer, or the error, that it would have had.' },
          ),
        },
        { title: 'BatchAnswerItem', additionalProperties: false },
      ),
      { description: 'One for each request, in the same order.' },
    ),
  },
  { additionalProperties: false },
);

export const BATCH_SCHEMAS = { BatchRequest, BatchAnswer };

export const BATCH_EXAMPLES = {
  mixed: {
    summary: 'Two problems of different kinds',
    value: {
      requests: [
        { route: '/assignment', request: EXAMPLES['/assignment'].shifts.value },
        { route: '/general/weighted', request: EXAMPLES['/general/weighted'].blossom.value },
      ],
    },
  },
};
