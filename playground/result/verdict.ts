// What a reply comes to, in a headline and a few sentences.
import { isWeighted } from '../../schemas/routes.ts';
import { counted } from '../../src/model/names.ts';
import type { Exchange } from '../exchange.ts';
import { rankNamer } from '../nouns.ts';
import { loadsOf, type Reply } from '../reply.ts';
import { withFileNames } from '../request.ts';
import { listed, shown } from '../words.ts';
import { type Explanation, explainImpossible, explainLeftOut } from './shortage.ts';

/** Each is a class in the style sheet. */
export type Tone = 'plain' | 'good' | 'partial' | 'bad';

export interface Verdict extends Explanation {
  readonly title: string;
  readonly tone: Tone;
}

const REFUSALS: Record<string, string> = {
  'invalid-request': 'This could not be solved as it stands',
  'unsupported-format': 'This kind of file cannot be read',
  'too-large': 'This is too large for the service',
  'time-limit': 'This took too long',
  overloaded: 'The service is busy. Try again in a moment',
};

export function totalsOf({ size = 0, weight = 0, penalty, bottleneck, walk }: Reply): string {
  const worst = bottleneck === undefined ? '' : `, worst pair ${shown(bottleneck)}`;
  return `${counted(size, walk ? 'step' : 'pair')}, total ${shown(weight)}${penalty ? `, penalty ${shown(penalty)}` : ''}${worst}`;
}

/** `one` is the reply itself, or one of its alternatives. */
export function verdictOf(exchange: Exchange, one: Reply): Verdict {
  const { request, reply, graph } = exchange;
  const { size, weight = 0, objective, matching } = reply;
  if (size === undefined) return refusalOf(exchange);
  const good = (title: string, sentence: string): Verdict => ({
    title,
    tone: 'good',
    sentences: [sentence],
    offers: [],
  });
  if (one !== reply) {
    const title = `Alternative ${(reply.alternatives?.indexOf(one) ?? 0) + 1}: ${totalsOf(one)}`;
    return { ...good(title, `The best answer has ${totalsOf(reply)}.`), tone: 'plain' };
  }
  if (request.route.endsWith('cover')) return good(counted(size, 'edge'), 'No fewer edges touch every vertex.');
  if (request.route === '/general/postman') {
    const [start, end] = [reply.walk?.[0]?.source, reply.walk?.at(-1)?.target];
    const ends = start === undefined ? '' : `It starts at ${start} and ends ${start === end ? 'there' : `at ${end}`}. `;
    return good(totalsOf(reply), `${ends}No walk over every edge is shorter.`);
  }

  const best = objective === 'min' ? 'lowest' : 'highest';
  const nameOf = rankNamer(exchange);
  const firsts = new Set(matching?.filter((pair) => nameOf?.(pair.weight) === '1st choice').map(({ left }) => left));
  const subject = nameOf ? `${firsts.size} got their first choice. The total of the ranks` : 'The total';
  const aim = !isWeighted(request.route)
    ? `No answer has more than ${counted(size, 'pair')}.`
    : `${subject}, ${shown(weight)}, is the ${best} possible${provisoOf(reply)}.`;
  const verdict = good(isWeighted(request.route) ? totalsOf(reply) : counted(size, 'pair'), aim);
  if (!graph || !matching) {
    // Without the graph, a vertex that is left out cannot be told from one that could take more.
    const short = (Array.isArray(reply.unmatched) ? reply.unmatched : reply.unmatched?.left) ?? [];
    if (short.length === 0) return verdict;
    return { ...verdict, tone: 'partial', sentences: [`Left out, or not full: ${listed(short)}.`, aim] };
  }
  const loads = loadsOf(matching);
  const leftOut = graph.rows.filter((vertex) => !loads.has(graph.keys[vertex]));
  const count = graph.rows.length;
  const state = graph.isBipartite ? 'placed' : 'paired';
  const share = leftOut.length === 0 ? `All ${count} are ${state}` : `${count - leftOut.length} of ${count} ${state}`;
  const title = reply.read && count > 1 ? share : verdict.title;
  if (leftOut.length === 0) return { ...verdict, title };
  const { sentences, offers } = explainLeftOut(exchange, leftOut);
  const who = `Left out: ${listed(leftOut.map((vertex) => graph.names[vertex]))}.`;
  const isAskedFor = !reply.read && (reply.cardinality === 'any' || reply.cardinality === 'exact');
  return { title, tone: isAskedFor ? 'good' : 'partial', sentences: [who, ...sentences, aim], offers };
}

/** What comes before the plain total, or counts beside it. */
function provisoOf({ bottleneck, penalty, cardinality, certificate, size = 0 }: Reply): string {
  const isFree = cardinality === 'any';
  const provisos = [
    bottleneck !== undefined && 'the worst pair is as good as it can be',
    penalty !== undefined && 'the penalties for uneven or empty places are counted',
    isFree && certificate?.pairLabel && `the threshold of ${shown(certificate.pairLabel)} is taken off each pair`,
  ].filter(Boolean);
  return `${isFree ? '' : ` for ${counted(size, 'pair')}`}${provisos.length > 0 ? `, once ${provisos.join(' and ')}` : ''}`;
}

function refusalOf(exchange: Exchange): Verdict {
  const { request, reply } = exchange;
  const { code = '', detail = '' } = reply;
  if (code === 'infeasible') return { title: 'This cannot be done', tone: 'bad', ...explainImpossible(exchange) };
  if (code === 'unauthorized')
    return {
      title: 'This service needs an API key',
      tone: 'plain',
      sentences: ['Enter it in the form, and press Solve.'],
      offers: [],
    };
  if (reply.pointer === '/objective' && !request.query.has('objective') && !exchange.fields.objective)
    return {
      title: 'Are the numbers costs or scores?',
      tone: 'plain',
      sentences: ['A guess could give you the worst answer, so the service makes none.'],
      offers: [
        { text: 'Costs or ranks: the lowest total', changes: { objective: 'min' } },
        { text: 'Scores: the highest total', changes: { objective: 'max' } },
      ],
    };
  return {
    title: REFUSALS[code] ?? 'The service failed',
    tone: 'bad',
    sentences: [withFileNames(detail, request)],
    offers: [],
  };
}
