// A form upload, as `curl -F file=@costs.csv` and browsers send it.

import { isPartName, PARTS, type PartName } from '../../schemas/parts.ts';
import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Body } from './decode.ts';
import { charsetOfType } from './detect.ts';
import { type FormPart, isForm, partsOf } from './form-parts.ts';
import { inflate } from './inflate.ts';
import { blame } from './parts/in-part.ts';
import type { RawQuery } from './query.ts';
import { unknownName } from './suggest.ts';
import { toUtf8 } from './text.ts';

const LONGEST_FIELD = 2 ** 14;

/** The files of a request that has several, or that has no main file. */
export interface Files {
  /** `name` is that of its part, where it came in a form. */
  readonly main: (Body & { readonly name?: string }) | undefined;
  readonly parts: Readonly<Partial<Record<PartName, Body>>>;
}

export type Request = (Body | Files) & { readonly query: RawQuery };

/** A form's files, and its other fields as parameters. Any other request is returned as it is. */
export function unwrapForm(request: Request, budget: Budget): Request {
  if ('parts' in request || !isForm(request.contentType)) return request;
  const bytes = inflate(request.body, request.contentEncoding, budget);
  // The files are copied out of the form, and counted as a body from then on.
  budget.fork().admitBytes(bytes.length);
  const parts = partsOf(bytes, request.contentType, budget);
  const isField = ({ name, isFile }: FormPart): boolean => !isFile && !isPartName(String(name));
  const files = filesOf(parts.filter((part) => !isField(part)));
  const query = new Map(Object.entries(request.query));
  for (const [name, value] of parametersOf(parts.filter(isField), budget)) {
    if (name === 'timeLimitMs') throw invalid('timeLimitMs must be known before the form is read. Give it in the URL.');
    if ((query.get(name) ?? value) !== value)
      throw invalid(`The parameter ${quoted(name)} is given twice, with different values.`);
    query.set(name, value);
  }
  return { ...files, query: Object.fromEntries(query) };
}

/** A form's only file is its body, whatever its part is called. */
function filesOf(sent: readonly FormPart[]): Body | Files {
  const given = sent.filter(({ content }) => content.length > 0);
  // An empty table of pairs has none. To pass over any other file would answer another question.
  const empty = sent.find(
    ({ name, content }) => content.length === 0 && !['forbidden', 'required'].includes(String(name)),
  );
  if (empty && given.length > 0 && sent.some(({ name }) => isPartName(String(name))))
    throw blame(String(empty.name), invalid('The file is empty.'));
  const bodyOf = ({ content, contentType }: FormPart): Body => ({ body: content, contentType });
  if (!given.some(({ isFile }) => isFile) && given.length < 2)
    throw invalid('The form has 0 files with content. Send one: curl -F file=@costs.csv.');
  if (given.length === 1) return bodyOf(given[0]);
  const parts: Partial<Record<PartName, Body>> = {};
  let main: Files['main'];
  for (const part of given) {
    const name = String(part.name);
    if (Object.hasOwn(parts, name))
      throw invalid(`The form has two parts named ${quoted(name)}. Join their files, or drop one.`);
    if (isPartName(name)) parts[name] = bodyOf(part);
    else if (main === undefined) main = { ...bodyOf(part), name };
    else {
      const stray = name === 'file' ? String(main.name) : name;
      throw invalid(
        `The form has ${given.length} files, of which only one may be the main file. ${unknownName('part', stray, Object.keys(PARTS))}`,
      );
    }
  }
  return { main, parts };
}

/**
 * The field `_charset_` names the encoding of the names, and of each value that does not name its own. It says nothing
 * of the files, which a browser sends as they are.
 */
function parametersOf(fields: readonly FormPart[], budget: Budget): [name: string, value: string][] {
  const long = fields.find(({ content }) => content.length > LONGEST_FIELD);
  if (long) throw invalid(`The form's field ${quoted(String(long.name))} is too long for a parameter.`);
  const namesCharset = ({ name }: FormPart): boolean => String(name) === '_charset_';
  const charset = fields.find(namesCharset)?.content.toString().trim();
  const textOf = (bytes: Buffer, contentType = ''): string => {
    const stated = charsetOfType(/;\s*charset=/i.test(contentType) ? contentType : charset && `;charset=${charset}`);
    return toUtf8(bytes, stated, budget).bytes.toString();
  };
  return fields
    .filter((field) => !namesCharset(field))
    .map(({ name, content, contentType }) => [textOf(name), textOf(content, contentType)]);
}
