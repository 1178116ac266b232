// A form upload, as `curl -F file=@costs.csv` and browsers send it.

import { invalid } from '../errors.ts';
import { quoted } from '../model/names.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Body } from './decode.ts';
import { inflate } from './inflate.ts';
import { library } from './libraries.ts';
import type { RawQuery } from './query.ts';

const MOST_PARTS = 1000;
const LONGEST_FIELD = 2 ** 14;

interface Field {
  readonly name: string;
  readonly isFile: boolean;
  readonly contentType: string | undefined;
  readonly content: Buffer;
}

type Request = Body & { readonly query: RawQuery };

/** A form's one file as the body, and its other fields as parameters. Any other request is returned as it is. */
export function unwrapForm(request: Request, budget: Budget): Request {
  const { body, contentType = '', contentEncoding } = request;
  if (!/^\s*multipart\/form-data\s*(;|$)/i.test(contentType)) return request;
  const bytes = inflate(body, contentEncoding, budget);
  // The file is copied out of the form, and counted as a body from then on.
  budget.fork().admitBytes(bytes.length);
  const fields = fieldsOf(bytes, contentType);
  // A browser sends the inputs that were left empty too.
  const filled = fields.filter(({ content }) => content.length > 0);
  const files = filled.filter(({ isFile }) => isFile);
  if (files.length !== 1)
    throw invalid(`The form has ${files.length} files with content. Send one: curl -F file=@costs.csv.`);
  const query = new Map(Object.entries(request.query));
  for (const { name, content } of filled.filter(({ isFile }) => !isFile)) {
    if (content.length > LONGEST_FIELD) throw invalid(`The form's field ${quoted(name)} is too long for a parameter.`);
    if (name === 'timeLimitMs') throw invalid('timeLimitMs must be known before the form is read. Give it in the URL.');
    const value = content.toString();
    if ((query.get(name) ?? value) !== value)
      throw invalid(`The parameter ${quoted(name)} is given twice, with different values.`);
    query.set(name, value);
  }
  return { body: files[0].content, contentType: files[0].contentType, query: Object.fromEntries(query) };
}

function fieldsOf(bytes: Buffer, contentType: string): Field[] {
  const { getMultipartBoundary, MultipartParseError, parseMultipart } = library('@remix-run/multipart-parser');
  const boundary = getMultipartBoundary(contentType);
  if (!boundary) throw invalid('The Content-Type of a form must name its boundary. Let the client set that header.');
  try {
    const { length } = bytes;
    const fields = [
      ...parseMultipart(bytes, { boundary, maxParts: MOST_PARTS, maxFileSize: length, maxTotalSize: length }),
    ];
    // A field is decoded when it is first looked at, so that is done here, where its faults are caught.
    return fields.map((field) => ({
      name: field.name ?? '',
      isFile: field.filename !== undefined || field.name === 'file',
      contentType: field.headers['content-type'],
      content: Buffer.from(field.arrayBuffer),
    }));
  } catch (error) {
    if (!(error instanceof MultipartParseError || error instanceof TypeError)) throw error;
    throw invalid('The form is damaged or cut off, or a name in it is not UTF-8. Send the file with --data-binary.');
  }
}
