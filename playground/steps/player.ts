import { button, element, note } from '../dom.ts';
import { Figure } from '../draw/figure.ts';
import type { Lesson } from './lesson.ts';

export function playerOf({ title, frames, drawers }: Lesson): HTMLElement {
  const figure = new Figure(...drawers);
  const last = frames.length - 1;
  const slider = element('input', { type: 'range', min: '0', max: String(last), ariaLabel: 'Step' });
  const counter = element('span', { id: 'counter' });
  const sentence = element('p', { id: 'sentence', ariaLive: 'polite' });
  const back = button('Back', () => go(slider.valueAsNumber - 1));
  const next = button('Next', () => go(slider.valueAsNumber + 1));

  function go(wanted: number): void {
    const step = Math.min(Math.max(wanted, 0), last);
    slider.valueAsNumber = step;
    // A button that is really disabled would lose the keyboard's focus.
    back.ariaDisabled = String(step === 0);
    next.ariaDisabled = String(step === last);
    counter.textContent = `${step + 1} of ${frames.length}`;
    sentence.textContent = frames[step].sentence;
    figure.show(frames[step].picture);
  }
  slider.oninput = () => go(slider.valueAsNumber);
  go(0);
  return element(
    'div',
    { id: 'steps' },
    element('h3', {}, title),
    element('div', { className: 'controls' }, back, next, slider, counter),
    sentence,
    figure.element,
    note(
      'This is the textbook method, run in your browser. The service itself uses faster methods, and among equally good answers may choose another.',
    ),
  );
}
