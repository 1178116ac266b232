// An answer, from the top: its pairs, its picture, its proof, and the call that gives it.

import { isWeighted, type SolvingRoute } from '../schemas/routes.ts';
import { counted } from '../src/model/names.ts';
import { pictureOf } from './answer-picture.ts';
import { button, element, note, shown } from './dom.ts';
import { drawerOf, Figure } from './draw/figure.ts';
import type { Graph } from './graph.ts';
import { tableOf, unmatchedOf } from './pairs.ts';
import { explainProof, explainShortfall } from './proof.ts';
import type { Reply } from './reply.ts';
import { curlOf, type Fields, type Request, send } from './request.ts';

export interface Exchange {
  readonly request: Request;
  readonly fields: Fields;
  readonly bytes: Blob;
  readonly reply: Reply;
  readonly graph: Graph | undefined;
}

export function totalsOf({ size = 0, weight = 0, bottleneck, walk, cover }: Reply): string {
  const worst = bottleneck === undefined ? '' : `, worst pair ${shown(bottleneck)}`;
  return `${counted(size, walk ? 'step' : cover ? 'edge' : 'pair')}, weight ${shown(weight)}${worst}`;
}

export function answerView({ request, fields, bytes, reply, graph }: Exchange): HTMLElement {
  const required = Array.isArray(fields.required) ? fields.required : [];
  const drawer = graph?.ids.length ? drawerOf(graph, fields.metric === 'haversine') : null;
  const figure = drawer && new Figure(drawer);
  const list = element('div', {});
  const show = (one: Reply): void => {
    const pairs = one.walk ?? one.cover ?? one.matching ?? [];
    list.replaceChildren(...tableOf(pairs, isWeighted(request.route as SolvingRoute)), ...unmatchedOf(one));
    if (graph) figure?.show(pictureOf(graph, one, required));
  };
  show(reply);

  const view = element('div', { id: 'answer' });
  if (reply.alternatives) view.append(rankMenu([reply, ...reply.alternatives], show));
  if (reply.size !== undefined) view.append(list, csvButton(request));
  if (figure) view.append(figure.element);
  else if (reply.size) view.append(note('This answer is too large to draw, or compact. The downloads have all of it.'));
  const shortfall = explainShortfall(reply);
  if (shortfall) view.append(element('p', { id: 'shortfall' }, shortfall));
  const proof = explainProof(reply, required);
  if (proof)
    view.append(
      element('h3', {}, 'The proof'),
      element('pre', { id: 'proof' }, proof.sum),
      element('p', {}, proof.meaning),
    );
  view.append(
    element('h3', {}, 'The same from a shell'),
    element('pre', { id: 'curl', tabIndex: 0 }, curlOf(request)),
    element(
      'p',
      {},
      button('Download the whole reply', () => save(bytes, 'answer.json')),
    ),
  );
  return view;
}

function rankMenu(ranked: readonly Reply[], show: (one: Reply) => void): HTMLElement {
  const options = ranked.map(
    (one, rank) => new Option(`${rank === 0 ? 'The best' : `Alternative ${rank}`}: ${totalsOf(one)}`),
  );
  const menu = element('select', { id: 'rank', onchange: () => show(ranked[menu.selectedIndex]) }, ...options);
  return element('label', {}, `The best, and ${counted(ranked.length - 1, 'alternative')}`, menu);
}

/** The service writes the CSV, with its guard against ids that a spreadsheet would run. */
function csvButton(request: Request): HTMLElement {
  const failure = element('span', { className: 'refusal', role: 'alert' });
  const download = async (): Promise<void> => {
    const response = await send(request, 'text/csv');
    if (!response.ok) throw new Error((await response.json()).detail);
    failure.replaceChildren();
    save(await response.blob(), 'pairs.csv');
  };
  const start = (): void => void download().catch((error) => failure.replaceChildren(` ${error}`));
  return element('p', {}, button('Download as CSV', start), failure);
}

function save(bytes: Blob, name: string): void {
  const href = URL.createObjectURL(bytes);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
