// What a reply comes to, in a headline and a few sentences.
import { isWeighted } from '../../schemas/routes.ts';
import { counted } from '../../src/model/names.ts';
import type { Exchange } from '../exchange.ts';
import { aimsOf, gradesOf, inTheirWords, rankNamer } from '../nouns.ts';
import { loadsOf, type Reply } from '../reply.ts';
import { listed, shown } from '../words.ts';
import { levelsOf } from './pairs.ts';
import { signedPenaltyOf } from './proof.ts';
import { type Explanation, explainImpossible, explainLeftOut, unlistedOffer } from './shortage.ts';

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

function sizeOf({ size = 0, walk, matching }: Reply): string {
  return counted(size, walk ? 'step' : matching?.[0]?.amount === undefined ? 'pair' : 'unit');
}

export function totalsOf(reply: Reply): string {
  const { weight = 0, penalty, bottleneck } = reply;
  const worst = bottleneck === undefined ? '' : `, worst pair ${shown(bottleneck)}`;
  return `${sizeOf(reply)}, total ${shown(weight)}${penalty ? `, penalty ${shown(penalty)}` : ''}${worst}`;
}

/** `one` is the reply itself, or one of its alternatives. */
export function verdictOf(exchange: Exchange, one: Reply): Verdict {
  const { request, reply, graph } = exchange;
  const { size, matching } = reply;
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

  const aim = isWeighted(request.route)
    ? `${subjectOf(exchange)}, ${claimOf(exchange)}.`
    : `No answer has more than ${counted(size, 'pair')}.`;
  let verdict = good(isWeighted(request.route) ? totalsOf(reply) : counted(size, 'pair'), aim);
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
  const title = reply.read && count > 1 && matching[0]?.amount === undefined ? share : verdict.title;
  // The answer may break a rule that the user meant, and must not look settled.
  if (reply.warnings?.some(({ code }) => code === 'forbidden-unknown')) verdict = { ...verdict, tone: 'partial' };
  if (leftOut.length === 0) return { ...verdict, title };
  const { sentences, offers } = explainLeftOut(exchange, leftOut);
  const who = `Left out: ${listed(leftOut.map((vertex) => graph.names[vertex]))}.`;
  const isAskedFor = !reply.read && (reply.cardinality === 'any' || reply.cardinality === 'exact');
  return { title, tone: isAskedFor ? verdict.tone : 'partial', sentences: [who, ...sentences, aim], offers };
}

/** How many got the best that there is, where the weights are ranks or words, and what the total is a total of. */
function subjectOf(exchange: Exchange): string {
  const nameOf = rankNamer(exchange);
  if (!nameOf) return 'The total';
  const countOf = (name: string): number =>
    new Set(exchange.reply.matching?.filter(({ weight }) => nameOf(weight) === name).map(({ left }) => left)).size;
  if (gradesOf(exchange.sheet).size === 0)
    return `${countOf('1st choice')} got their first choice. The total of the ranks`;
  const best = nameOf(levelsOf(exchange)[0]);
  return `${countOf(best)} got "${best}". The total of the words' numbers`;
}

/** In what sense the total is the best: what comes before it, or counts beside it. */
function claimOf({ reply, request, graph }: Exchange): string {
  const { weight = 0, objective, bottleneck, penalty, cardinality, certificate, size } = reply;
  const isFree = cardinality === 'any';
  const provisos = [
    request.isEven && 'the shares are as even as they can be',
    bottleneck !== undefined && 'the worst pair is as good as it can be',
    isFree && certificate?.pairLabel && `the threshold of ${shown(certificate.pairLabel)} is taken off each pair`,
  ].filter(Boolean);
  const [best, sign] = objective === 'min' ? ['lowest', 'plus'] : ['highest', 'less'];
  const beside =
    penalty === undefined || request.isEven
      ? ''
      : ` ${sign} penalties of ${shown(penalty)}, makes ${shown(weight + signedPenaltyOf(reply))}. That`;
  const ofSize = isFree || (reply.read && size === graph?.rows.length) ? '' : ` for ${sizeOf(reply)}`;
  return `${shown(weight)},${beside} is the ${best} possible${ofSize}${provisos.length > 0 ? `, once ${provisos.join(' and ')}` : ''}`;
}

function refusalOf(exchange: Exchange): Verdict {
  const { request, reply, sheet } = exchange;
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
      title: gradesOf(sheet).size > 1 ? 'Which word is the best?' : 'Are the numbers costs or scores?',
      tone: 'plain',
      sentences: ['A guess could give you the worst answer, so the service makes none.'],
      offers: Object.entries(aimsOf(sheet)).map(([objective, text]) => ({ text, changes: { objective } })),
    };
  if (code === 'invalid-request' && reply.suggestions?.length)
    return {
      title: 'How should this be read?',
      tone: 'plain',
      sentences: [
        'The sheet cannot be solved as it was read. Choose a reading below, or change the roles of its columns.',
      ],
      offers: [],
    };
  // A fault with no line is in the pairs, and not in how their file is written.
  if (reply.part === 'required' && reply.line === undefined)
    return {
      title: 'A fixed pair cannot be made',
      tone: 'bad',
      sentences: ['Each must be a pair that the sheet allows, with room for it.', inTheirWords(detail, exchange)],
      offers: unlistedOffer(exchange),
    };
  return {
    title: REFUSALS[code] ?? 'The service failed',
    tone: 'bad',
    sentences: [inTheirWords(detail, exchange)],
    offers: [],
  };
}
