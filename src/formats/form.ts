// A form upload, as `curl -F file=@costs.csv` and browsers send it.
import {
  getMultipartBoundary,
  MultipartParseError,
  type MultipartPart,
  parseMultipart,
} from '@remix-run/multipart-parser';
import { invalid } from '../errors.ts';
import { quoted } from '../graph/names.ts';
import type { Budget } from './budget.ts';
import type { Body } from './decode.ts';
import { inflate } from './inflate.ts';
import type { RawQuery } from './query.ts';

const MOST_PARTS = 1000;
const LONGEST_FIELD = 2 ** 14;

type Request = Body & { readonly query: RawQuery };

/** A form's one file as the body, and its other fields as parameters. Any other request is returned as it is. */
export function unwrapForm(request: Request, budget: Budget): Request {
  const { body, contentType = '', contentEncoding } = request;
  if (!/^\s*multipart\/form-data\s*(;|$)/i.test(contentType)) return request;
  const parts = partsOf(inflate(body, contentEncoding, budget), contentType);
  // A browser sends the inputs that were left empty too.
  const filled = parts.filter(({ size }) => size > 0);
  const isFile = ({ filename, name }: MultipartPart): boolean => filename !== undefined || name === 'file';
  const files = filled.filter(isFile);
  if (files.length !== 1)
    throw invalid(`The form has ${files.length} files with content. Send one: curl -F file=@costs.csv.`);
  const query = new Map(Object.entries(request.query));
  for (const field of filled.filter((part) => !isFile(part))) {
    const name = field.name ?? '';
    if (field.size > LONGEST_FIELD) throw invalid(`The form's field ${quoted(name)} is too long for a parameter.`);
    if (name === 'timeLimitMs') throw invalid('timeLimitMs must be known before the form is read. Give it in the URL.');
    if ((query.get(name) ?? field.text) !== field.text)
      throw invalid(`The parameter ${quoted(name)} is given twice, with different values.`);
    query.set(name, field.text);
  }
  const [file] = files;
  return { body: file.bytes, contentType: file.headers['content-type'], query: Object.fromEntries(query) };
}

function partsOf(bytes: Buffer, contentType: string): MultipartPart[] {
  const boundary = getMultipartBoundary(contentType);
  if (!boundary) throw invalid('The Content-Type of a form must name its boundary. Let the client set that header.');
  try {
    const { length } = bytes;
    return [...parseMultipart(bytes, { boundary, maxParts: MOST_PARTS, maxFileSize: length, maxTotalSize: length })];
  } catch (error) {
    if (!(error instanceof MultipartParseError)) throw error;
    throw invalid(`The form is damaged or cut off: ${error.message}.`);
  }
}
