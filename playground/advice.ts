import { button } from './dom.ts';

/** Text in double quotes is the user's own. Outside it, "pass a=1&b=2" and the like is advice, as is a second choice. */
const ADVICE =
  /"(?:[^"\\]|\\.)*"|(?<=\b(?:[Pp]ass|with|Add|\w+=\w+ or) )(\w+=[^\s&"]*[^\s&".,](?:&\w+=[^\s&"]*[^\s&".,])*)/g;

/** A message of the service, with a button for each query string that it suggests, or each name that it lists to choose from. */
export function withButtons(message: string, follow: (query: string) => void): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  const chooser = /Pass (\w+)= with one of them\.$/.exec(message)?.[1];
  for (const { 0: text, 1: advice, index } of message.matchAll(ADVICE)) {
    const query = advice ?? (chooser && `${chooser}=${encodeURIComponent(JSON.parse(text))}`);
    if (query === undefined) continue;
    parts.push(
      message.slice(done, index),
      button(text, () => follow(query)),
    );
    done = index + text.length;
  }
  return [...parts, message.slice(done)];
}
