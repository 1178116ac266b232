// The result's half of the page: a verdict, the ways on, and the answer.
import { counted } from '../../src/model/names.ts';
import { button, byId, element, menu, note } from '../dom.ts';
import type { Exchange } from '../exchange.ts';
import type { Editor } from '../form/editor.ts';
import { inTheirWords } from '../nouns.ts';
import type { Reply } from '../reply.ts';
import { lessonOf } from '../steps/lesson.ts';
import { playerOf } from '../steps/player.ts';
import { parametersOf, withParameters } from '../work.ts';
import { answerView } from './answer.ts';
import type { Offer } from './shortage.ts';
import { type Tone, totalsOf, verdictOf } from './verdict.ts';

const status = byId('status');
const details = byId('details');

function showStatus(title: string, sentences: readonly string[], tone: Tone): void {
  status.className = tone;
  status.replaceChildren(element('h2', {}, title), ...sentences.map((sentence) => element('p', {}, sentence)));
}

export function showMessage(title: string, sentence = '', tone: Tone = 'plain'): void {
  showStatus(title, [sentence], tone);
  details.replaceChildren();
}

export function showExchange(exchange: Exchange, editor: Editor, startsOnSteps: boolean): void {
  const { reply } = exchange;
  const buttonsOf = (offers: readonly Offer[]): HTMLElement[] => {
    const buttons = offers.map(({ text, changes }) => button(text, () => editor.press(withParameters(changes))));
    return buttons.length > 0 ? [element('div', { className: 'offers' }, ...buttons)] : [];
  };
  const answer = element('div', { id: 'answer' });
  const show = (one: Reply): void => {
    const { title, sentences, tone, offers } = verdictOf(exchange, one);
    showStatus(title, sentences, tone);
    status.append(...buttonsOf(offers));
    answer.replaceChildren(...answerView(exchange, one));
  };
  show(reply);
  if (reply.code === 'unauthorized') byId<HTMLDetailsElement>('more').open = true;

  const warnings = (reply.warnings ?? []).map(({ message }) => element('p', {}, inTheirWords(message, exchange)));
  const suggestions = buttonsOf(
    (reply.suggestions ?? [])
      .map(({ summary, parameters }) => ({ text: summary, changes: parametersOf(parameters) }))
      // The verdict asks for a missing objective in its own words.
      .filter(({ changes }) => Object.keys(changes).join() !== 'objective' || reply.pointer !== '/objective'),
  );
  const doubts = [
    ...(warnings.length > 0 ? [element('h3', {}, 'Please check'), ...warnings] : []),
    ...(suggestions.length > 0 ? [element('h3', {}, 'Read it another way'), ...suggestions] : []),
    // The service's reason is written for a programmer, so it comes after the buttons.
    ...(reply.code === 'invalid-request' && suggestions.length > 0
      ? [note(inTheirWords(reply.detail ?? '', exchange))]
      : []),
  ];
  details.replaceChildren(...(doubts.length > 0 ? [element('div', { id: 'doubts' }, ...doubts)] : []));
  if (reply.alternatives) details.append(rankMenu([reply, ...reply.alternatives], show));
  if (reply.size !== undefined) {
    const lesson = lessonOf(exchange);
    const steps = typeof lesson === 'string' ? Object.assign(note(lesson), { id: 'no-steps' }) : playerOf(lesson);
    details.append(...tabs({ Answer: answer, 'Step by step': steps }, Number(startsOnSteps)));
  } else if (reply.code === 'infeasible') details.append(answer);
}

function rankMenu(ranked: readonly Reply[], show: (one: Reply) => void): HTMLElement {
  const options = ranked.map((one, rank) => [
    rank,
    `${rank === 0 ? 'The best' : `Alternative ${rank}`}: ${totalsOf(one)}`,
  ]);
  const made = menu('rank', Object.fromEntries(options), '0', (rank) => show(ranked[Number(rank)]));
  const label = element('label', {}, `The best, and ${counted(ranked.length - 1, 'alternative')}`, made);
  return element('div', { className: 'line' }, label);
}

function tabs(views: Record<string, HTMLElement>, first: number): HTMLElement[] {
  const panels = Object.values(views);
  const choose = (chosen: number): void => {
    for (const [at, panel] of panels.entries()) {
      panel.hidden = at !== chosen;
      buttons[at].ariaPressed = String(at === chosen);
    }
  };
  const buttons = Object.keys(views).map((name, at) => button(name, () => choose(at)));
  choose(first);
  return [element('div', { className: 'tabs' }, ...buttons), ...panels];
}
