// Keeps the form, the result and the browser's history in step with the work.
import { byId } from './dom.ts';
import { FIRST_EXAMPLE, startsOnSteps, workOf } from './examples.ts';
import { type Exchange, exchangeOf } from './exchange.ts';
import type { Editor } from './form/editor.ts';
import { connectInput, showInput } from './form/input.ts';
import { showRules } from './form/rules.ts';
import { showTable } from './form/table.ts';
import { impliedBy } from './implied.ts';
import { requestOf } from './request.ts';
import { showExchange, showMessage } from './result/result.ts';
import { Trouble } from './trouble.ts';
import { BLANK, type Edit, type Work, withParameters } from './work.ts';

const TYPING_PAUSE_MS = 400;

/** An entry of the history. `step` counts the entries of this page before it. */
interface Entry {
  readonly work: Work;
  readonly step: number;
}

const undo = byId<HTMLButtonElement>('undo');
const keyInput = byId<HTMLInputElement>('key');
let { work, step }: Entry = history.state ?? { work: BLANK, step: -1 };
/** The latest exchange that read the present input. The rules keep its words while a request is refused. */
let lastRead: Partial<Exchange> = {};
/** The id of the field that the history's last entry was typed in. */
let typedIn = '';
let running = new AbortController();

/** Withdraws the answer, and gives up on what was being solved or loaded. */
function restart(): AbortSignal {
  running.abort();
  running = new AbortController();
  showMessage('Solving…');
  return running.signal;
}

function remember(isNewStep: boolean): void {
  try {
    const entry: Entry = { work, step: step + Number(isNewStep) };
    if (isNewStep && entry.step > 0) history.pushState(entry, '');
    else history.replaceState(entry, '');
    step = entry.step;
  } catch {
    // Browsers limit the size and the rate of entries. The work goes on without this one.
  }
}

function adopt(next: Work): void {
  if (next.input !== work.input || next.route !== work.route) {
    lastRead = {};
    byId('table').inert = true;
  }
  work = next;
  showInput(work);
}

/** The controls are made anew, so the focus is carried over. A number that is being typed stays as it is. */
function showControls(exchange: Partial<Exchange>): void {
  const focused = document.activeElement;
  showTable(exchange, editor);
  showRules(work, lastRead, editor);
  byId('table').inert = false;
  undo.hidden = step < 1;
  if (!(focused instanceof HTMLElement) || focused.isConnected) return;
  if (focused.id === typedIn) byId(focused.id)?.replaceWith(focused);
  byId(focused.id)?.focus({ preventScroll: true });
}

async function solve(signal: AbortSignal): Promise<void> {
  if (typeof work.input === 'string' && work.input.trim() === '') {
    showControls({});
    return showMessage('Nothing to solve yet', 'Choose a file, paste the cells of a sheet, or try an example.');
  }
  const exchange = await exchangeOf(await requestOf(work, keyInput.value.trim()), signal);
  signal.throwIfAborted();
  const implied = impliedBy(work, exchange);
  if (implied) {
    adopt(withParameters(implied)(work));
    remember(false);
    return solve(signal);
  }
  if (exchange.graph || !lastRead.graph) lastRead = exchange;
  showControls(exchange);
  showExchange(exchange, editor, startsOnSteps(work));
}

/** Makes the edit, if there is one, and solves. `field` is the id of the one that was typed in. */
async function run(edit?: Edit | Promise<Edit>, field = ''): Promise<boolean> {
  const signal = restart();
  try {
    const ready = edit instanceof Promise ? await edit : edit;
    signal.throwIfAborted();
    if (ready) {
      adopt(ready(work));
      remember(field === '' || field !== typedIn);
      typedIn = field;
    }
    if (field) await new Promise((resume) => setTimeout(resume, TYPING_PAUSE_MS));
    signal.throwIfAborted();
    await solve(signal);
  } catch (error) {
    if (signal.aborted) return false;
    showControls({});
    const isKnown = error instanceof Trouble;
    showMessage(isKnown ? error.title : 'The page failed', isKnown ? error.message : String(error), 'bad');
  }
  return true;
}

async function runAndReveal(edit?: Edit | Promise<Edit>): Promise<void> {
  if (await run(edit)) byId('result').scrollIntoView();
}

const editor: Editor = { type: (edit, field) => run(edit, field.id), set: (edit) => run(edit), press: runAndReveal };

connectInput(editor);
undo.onclick = () => history.back();
byId('form').onsubmit = (event) => {
  event.preventDefault();
  runAndReveal();
};
window.onpopstate = ({ state }: { state: Entry | null }) => {
  if (state === null) return;
  [step, typedIn] = [state.step, ''];
  adopt(state.work);
  runAndReveal();
};
history.scrollRestoration = 'manual';
showInput(work);
await run(step < 0 ? workOf(FIRST_EXAMPLE).then((first) => () => first) : undefined);
