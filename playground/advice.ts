import { button } from './dom.ts';

/** Text in double quotes is the user's own. Outside it, "pass a=1&b=2" and the like is advice, as is a second choice. */
const ADVICE =
  /"(?:[^"\\]|\\.)*"|(?<=\b(?:[Pp]ass|with|Add|\w+=\w+ or) )(\w+=[^\s&"]*[^\s&".,](?:&\w+=[^\s&"]*[^\s&".,])*)/g;

/** A message of the service, with each query string that it suggests as a button. */
export function withButtons(message: string, follow: (query: string) => void): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let done = 0;
  for (const { 1: query, index } of message.matchAll(ADVICE)) {
    if (query === undefined) continue;
    parts.push(
      message.slice(done, index),
      button(query, () => follow(query)),
    );
    done = index + query.length;
  }
  return [...parts, message.slice(done)];
}
