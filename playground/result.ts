import { withButtons } from './advice.ts';
import { answerView, type Exchange, totalsOf } from './answer.ts';
import { button, byId, element, note } from './dom.ts';
import { lessonOf } from './steps/lesson.ts';
import { playerOf } from './steps/player.ts';

/** The right half of the page. */
export class ResultView {
  private readonly status = byId('status');
  private readonly details = byId('details');
  /** Solves again, with these parameters as well. */
  private readonly follow: (query: string) => void;

  constructor(follow: (query: string) => void) {
    this.follow = follow;
  }

  showMessage(title: string, text = '', isRefusal = false): void {
    this.details.replaceChildren();
    this.status.replaceChildren(
      element('h2', { className: isRefusal ? 'refusal' : '' }, title),
      element('p', {}, ...withButtons(text, this.follow)),
    );
  }

  askObjective(): void {
    this.showMessage(
      'Are the numbers costs or scores?',
      'A guess could give you the worst answer, so the service makes none.',
    );
    const choice = (text: string, objective: string): HTMLElement =>
      button(text, () => this.follow(`objective=${objective}`));
    const choices = [choice('Costs or ranks: the lowest total', 'min'), choice('Scores: the highest total', 'max')];
    this.details.append(element('p', { className: 'choices' }, ...choices));
  }

  show(exchange: Exchange, startsOnSteps: boolean): void {
    const { reply, request } = exchange;
    if (reply.code === 'unauthorized')
      this.showMessage('This service needs an API key', 'Enter it in the form, and press Solve.');
    else if (reply.size === undefined) this.showMessage(reply.title ?? 'Refused', reply.detail, true);
    else this.showMessage(totalsOf(reply));
    if (reply.read)
      this.details.append(element('p', { id: 'read' }, element('b', {}, 'Read as: '), `${reply.read.summary}.`));
    if (request.route === '/assignment' && reply.objective && reply.read && !exchange.graph?.points)
      this.details.append(note(`Its numbers count as ${reply.objective === 'min' ? 'costs' : 'scores'}.`));
    for (const { message } of reply.warnings ?? [])
      this.details.append(element('p', { className: 'warning' }, ...withButtons(message, this.follow)));
    const answer = answerView(exchange);
    const lesson = lessonOf(exchange);
    if (lesson)
      this.details.append(...tabs({ Answer: answer, 'Step by step': playerOf(lesson) }, Number(startsOnSteps)));
    else this.details.append(answer);
  }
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
  return [element('p', { className: 'tabs' }, ...buttons), ...panels];
}
