// The parts of multipart/form-data (RFC 7578), with the escapes of their names and their transfer encodings undone.

import { invalid } from '../errors.ts';
import type { Budget } from '../runtime/budget.ts';
import { checkpoint } from '../runtime/checkpoint.ts';
import { concatenate } from './concatenate.ts';
import { library } from './libraries.ts';

/** Enough for a capacity and a minimum for each vertex of a large table. */
const MOST_PARTS = 100_000;
const LONGEST_BOUNDARY = 70;
const BYTES_PER_PART = 1000;
/** Well inside the longest string that V8 makes. */
const MOST_ENCODED_BYTES = 2 ** 28;

/** HTML writes a quote in a name as %22 and older clients as \", so the name ends at a quote that ends a parameter. */
const NAME = /;\s*name\s*=\s*(?:"(.*?)"(?=\s*(?:;\s*[\w*-]+\s*=|;?$))|([^; \t]*))/is;

export interface FormPart {
  /** Still in the form's character encoding. */
  readonly name: Buffer;
  readonly isFile: boolean;
  readonly contentType: string | undefined;
  readonly content: Buffer;
}

export function isForm(contentType: string | undefined): contentType is string {
  return /^\s*multipart\/form-data\s*(;|$)/i.test(contentType ?? '');
}

/** Null unless the Content-Type is that of a form, and names a boundary of a length that RFC 2046 allows. */
export function boundaryOf(contentType: string | undefined): string | null {
  const boundary = isForm(contentType) && library('@remix-run/multipart-parser').getMultipartBoundary(contentType);
  return boundary && boundary.length <= LONGEST_BOUNDARY ? boundary : null;
}

/** Of the empty parts, only the files that have a name: a browser sends the inputs that were left empty too. */
export function partsOf(bytes: Buffer, contentType: string, budget: Budget): FormPart[] {
  const { MaxPartsExceededError, MultipartParseError, parseMultipart } = library('@remix-run/multipart-parser');
  const boundary = boundaryOf(contentType);
  if (boundary === null)
    throw invalid(
      `The Content-Type of a form must name its boundary, of at most ${LONGEST_BOUNDARY} characters. Let the client set that header.`,
    );
  const limits = { maxParts: MOST_PARTS, maxFileSize: bytes.length, maxTotalSize: bytes.length };
  const parts: FormPart[] = [];
  try {
    for (const part of parseMultipart(bytes, { boundary, ...limits })) {
      if (part.size === 0) {
        const content = bytes.subarray(0, 0);
        if (part.filename)
          parts.push({ name: Buffer.from(part.name ?? ''), isFile: true, contentType: undefined, content });
        continue;
      }
      // The library decodes headers only as UTF-8. Its content is a view of `bytes`, and the headers lie just before.
      const start = part.content[0].byteOffset - bytes.byteOffset;
      const headers = bytes.toString('latin1', bytes.lastIndexOf(`\r\n--${boundary}`, start - 3) + 1, start);
      budget.admitBytes(BYTES_PER_PART + 2 * headers.length);
      parts.push(partOf(headers, concatenate(part.content)));
    }
  } catch (error) {
    if (error instanceof MaxPartsExceededError)
      throw invalid(`The form has over ${MOST_PARTS} fields. Use capacityColumn=, or send a JSON request.`);
    if (!(error instanceof MultipartParseError)) throw error;
    throw invalid(`The form is damaged or cut off (${error.message}). Send the file with --data-binary.`);
  }
  return parts;
}

function partOf(headers: string, content: Buffer): FormPart {
  const header = (name: string): string | undefined => new RegExp(`\n${name}[ \t]*:[ \t]*(.*)`, 'i').exec(headers)?.[1];
  const disposition = header('content-disposition') ?? '';
  const [, inQuotes, bare = ''] = NAME.exec(disposition) ?? [];
  const name = unescapedName(inQuotes ?? bare);
  return {
    name: Buffer.from(name, 'latin1'),
    isFile: name === 'file' || /;\s*filename\*?\s*=/i.test(disposition.replace(NAME, '')),
    contentType: header('content-type'),
    content: decodedContent(content, header('content-transfer-encoding')?.trim().toLowerCase()),
  };
}

/** Each character stands for a byte. HTML leaves a backslash as it is, so only \\ and \" are taken for escapes. */
function unescapedName(name: string): string {
  // .NET writes a name that is not ASCII as an encoded word of RFC 2047.
  const base64 = /^=\?utf-8\?b\?(.*)\?=$/i.exec(name)?.[1];
  if (base64 !== undefined) return Buffer.from(base64, 'base64').toString('latin1');
  return name.replace(/\\(["\\])|%(22|0D|0A)/g, (_, escaped, hex) => escaped ?? characterOf(hex));
}

function characterOf(hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}

/** The other transfer encodings, such as 8bit and binary, leave the bytes as they are. */
function decodedContent(content: Buffer, encoding: string | undefined): Buffer {
  if (encoding !== 'base64' && encoding !== 'quoted-printable') return content;
  if (content.length > MOST_ENCODED_BYTES)
    throw invalid(`A part in ${encoding} may have ${MOST_ENCODED_BYTES} bytes. Send the file with --data-binary.`);
  if (encoding === 'quoted-printable') return fromQuotedPrintable(content);
  const text = content.toString('latin1');
  // Node would pass over a stray character, and stop at padding in the middle.
  if (/[^A-Za-z\d+/=\s]|=\s*[^=\s]/.test(text))
    throw invalid('A part of the form is marked as base64, but is not. Drop its Content-Transfer-Encoding.');
  return Buffer.from(text, 'base64');
}

/** Decodes in place. "=" starts a byte in hexadecimal, or joins its line to the next. */
function fromQuotedPrintable(bytes: Buffer): Buffer {
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    checkpoint(1);
    const [sequence, hex] =
      (bytes[at] === 0x3d && /^=(?:([\dA-F]{2})|[ \t]*(?:\r?\n|$))/i.exec(bytes.toString('latin1', at, at + 80))) || [];
    if (sequence === undefined) bytes[length++] = bytes[at];
    else {
      if (hex !== undefined) bytes[length++] = Number.parseInt(hex, 16);
      at += sequence.length - 1;
    }
  }
  return bytes.subarray(0, length);
}
