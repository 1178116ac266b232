// An answer, from the top: its pairs, its picture, its proof, and the call that gives it.
import { button, element, note, scroller } from '../dom.ts';
import { drawerOf, Figure } from '../draw/figure.ts';
import type { Exchange } from '../exchange.ts';
import type { Reply } from '../reply.ts';
import { curlOf, type Request, send } from '../request.ts';
import { Trouble } from '../trouble.ts';
import { shown } from '../words.ts';
import { pairsView } from './pairs.ts';
import { pictureOf } from './picture.ts';
import { proofOf } from './proof.ts';

/** `one` is the reply itself, or one of its alternatives. */
export function answerView(exchange: Exchange, one: Reply): HTMLElement[] {
  const { request, reply, bytes } = exchange;
  const isAnswer = reply.size !== undefined;
  const whole = button('Download the whole reply', () => save(bytes, 'answer.json'));
  const evidence = [...figureView(exchange, one), ...proofView(exchange, one)];
  return [
    ...pairsView(exchange, one),
    ...(isAnswer ? [csvButton(request)] : []),
    ...(evidence.length > 0
      ? [element('h3', {}, isAnswer && one === reply ? 'Why nothing is better' : 'The picture')]
      : []),
    ...evidence,
    element('details', { id: 'call' }, element('summary', {}, 'The same from a shell'), ...callView(request, whole)),
  ];
}

/** The coordinate that holds the latitude, or -1. A table's titles tell it, even where the distances are on a plane. */
function latitudeOf({ fields: { metric }, sheet }: Exchange): number {
  if (metric === 'haversine' || metric === 'tsplib-geo') return 0;
  const titles = sheet?.columnsOf('columns').map((column) => sheet.titles[column] ?? '') ?? [];
  const [first, second] = [/^lat/i, /^(lon|lng)/i].map((pattern) => titles.findIndex((title) => pattern.test(title)));
  return first >= 0 && second >= 0 && first + second === 1 ? first : -1;
}

function figureView(exchange: Exchange, one: Reply): HTMLElement[] {
  const { graph, reply, sheet } = exchange;
  const isGrid = graph?.isMatrix ? !reply.walk : sheet?.layout === 'choices' && graph?.isBipartite === true;
  const drawer = graph?.ids.length ? drawerOf(graph, latitudeOf(exchange), isGrid) : null;
  if (!graph || !drawer) return reply.size ? [note('This answer is too large to draw, or compact.')] : [];
  const figure = new Figure(drawer);
  figure.show(pictureOf(exchange, graph, one));
  return [figure.element];
}

function proofView(exchange: Exchange, one: Reply): HTMLElement[] {
  if (one !== exchange.reply)
    return [note('The labels of the proof belong to the best answer. Choose that to see them.')];
  const proof = proofOf(exchange);
  if (proof === null) return [];
  const row = (tag: 'td' | 'th', ...cells: string[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const rows = proof.terms.map(({ name, working, value }) => row('td', name, working, shown(value)));
  const table = element(
    'table',
    { id: 'proof', className: 'list' },
    ...rows,
    row('th', 'Together', '', shown(proof.sum)),
  );
  const meaning = element('p', { id: 'meaning' }, proof.meaning);
  return rows.length > 0 ? [scroller('The proof', table), meaning] : [meaning];
}

function callView(request: Request, ...buttons: HTMLElement[]): HTMLElement[] {
  const command = element('pre', { id: 'curl', tabIndex: 0 }, curlOf(request));
  const copy = button('Copy', () => {
    // Unlike the Clipboard API, this works on a page that is served without TLS.
    getSelection()?.selectAllChildren(command);
    copy.textContent = document.execCommand('copy') ? 'Copied' : 'Copy the marked text';
  });
  return [command, element('div', { className: 'offers' }, copy, ...buttons)];
}

/** The service writes the CSV, with its guard against ids that a spreadsheet would run. */
function csvButton(request: Request): HTMLElement {
  const failure = element('span', { className: 'failure', role: 'alert' });
  const download = async (): Promise<void> => {
    failure.replaceChildren();
    const bytes = await send(request, 'text/csv');
    if (!bytes.type.startsWith('text/csv')) throw new Trouble('No download', JSON.parse(await bytes.text()).detail);
    save(bytes, 'pairs.csv');
  };
  const start = (): void => void download().catch(({ title, message }) => failure.append(`${title}. ${message}`));
  return element('div', { className: 'offers' }, button('Download as CSV', start), failure);
}

function save(bytes: Blob, name: string): void {
  const href = URL.createObjectURL(bytes);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
