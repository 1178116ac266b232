// A form upload, as `curl -F file=@costs.csv` and browsers send it.

import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Body } from './decode.ts';
import { charsetOfType } from './detect.ts';
import { type FormPart, isForm, partsOf } from './form-parts.ts';
import { inflate } from './inflate.ts';
import type { RawQuery } from './query.ts';
import { toUtf8 } from './text.ts';

const LONGEST_FIELD = 2 ** 14;

type Request = Body & { readonly query: RawQuery };

/** A form's one file as the body, and its other fields as parameters. Any other request is returned as it is. */
export function unwrapForm(request: Request, budget: Budget): Request {
  const { body, contentType, contentEncoding } = request;
  if (!isForm(contentType)) return request;
  const bytes = inflate(body, contentEncoding, budget);
  // The file is copied out of the form, and counted as a body from then on.
  budget.fork().admitBytes(bytes.length);
  const parts = partsOf(bytes, contentType, budget);
  const files = parts.filter(({ isFile }) => isFile);
  if (files.length !== 1)
    throw invalid(`The form has ${files.length} files with content. Send one: curl -F file=@costs.csv.`);
  const query = new Map(Object.entries(request.query));
  for (const [name, value] of fieldsOf(parts, budget)) {
    if (name === 'timeLimitMs') throw invalid('timeLimitMs must be known before the form is read. Give it in the URL.');
    if ((query.get(name) ?? value) !== value)
      throw invalid(`The parameter ${quoted(name)} is given twice, with different values.`);
    query.set(name, value);
  }
  return { body: files[0].content, contentType: files[0].contentType, query: Object.fromEntries(query) };
}

/**
 * The field `_charset_` names the encoding of the names, and of each value that does not name its own. It says nothing
 * of the file, which a browser sends as it is.
 */
function fieldsOf(parts: readonly FormPart[], budget: Budget): [name: string, value: string][] {
  const fields = parts.filter(({ isFile }) => !isFile);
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
