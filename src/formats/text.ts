import { isUtf8 } from 'node:buffer';
import { invalid, unsupported } from '../errors.ts';
import { quoted } from '../model/names.ts';
import type { Budget } from '../runtime/budget.ts';
import { concatenate } from './concatenate.ts';
import { library } from './libraries.ts';

/** Longer marks first: UTF-32LE's begins with UTF-16LE's. */
const BYTE_ORDER_MARKS = Object.entries({
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
});
const PIECE_BYTES = 2 ** 22;

export interface Text {
  /** Valid UTF-8, with no byte-order mark. */
  readonly bytes: Buffer;
  /** The original, if it is no UTF-8 and Windows-1252 was assumed. */
  readonly guessedFrom: Buffer | null;
  /** The encoding that it was decoded from, if that is not UTF-8. */
  readonly decodedFrom?: string;
}

/** A byte-order mark decides; then the `stated` encoding; then the bytes themselves. */
export function toUtf8(bytes: Buffer, stated: string | undefined, budget: Budget): Text {
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
  const content = mark ? bytes.subarray(mark.length) : bytes;
  const known = marked ?? stated ?? unmarkedUtf16(content);
  if (known === undefined || /^utf-?8$/i.test(known)) {
    if (isUtf8(content)) return { bytes: content, guessedFrom: null };
    if (known !== undefined) throw invalid('The body is marked as UTF-8, but is not. Save it again as UTF-8.');
  }
  return {
    bytes: transcode(content, known ?? 'windows-1252', budget),
    guessedFrom: known === undefined ? content : null,
    decodedFrom: known ?? 'windows-1252',
  };
}

/** Refuses text that is UTF-8 but for stray bytes: read as a code page, all its accented names would change. */
export function refuseDamagedUtf8(bytes: Buffer): void {
  const text = bytes.toString('utf8', 0, PIECE_BYTES);
  const strayCount = text.split('\ufffd').length - 1;
  if (text.replace(/[\p{ASCII}\ufffd]+/gu, '').length <= strayCount) return;
  const lines = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/);
  const place = strayCount > 0 ? { line: lines.length, column: lines[lines.length - 1].length + 1 } : undefined;
  throw invalid('The text is mostly UTF-8, but has a byte that is not. Correct it, or pass encoding=.', place);
}

/** Refuses bytes that their encoding does not have. All would become one character, and so merge ids. */
export function refuseUndecoded({ bytes, decodedFrom }: Text): void {
  const at = decodedFrom === undefined ? -1 : bytes.indexOf('\ufffd');
  if (at < 0) return;
  const lineEnd = lineEndOf(bytes);
  const line = bytes.subarray(0, at).reduce((count, byte) => count + Number(byte === lineEnd), 1);
  throw invalid(`some bytes are not ${decodedFrom}. Save the file as UTF-8, or name its real encoding in encoding=.`, {
    line,
    column: at - bytes.lastIndexOf(lineEnd, at),
  });
}

/** Every format here is mostly ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 256);
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (8 * Math.abs(zeros[0] - zeros[1]) <= length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A piece at a time, so that no string of the whole body is made. */
function transcode(bytes: Buffer, encoding: string, budget: Budget): Buffer {
  const iconv = library('iconv-lite');
  if (
    !/^[\w.:-]{1,40}$/.test(encoding) ||
    /^(hex|base64|.*(proto|constructor).*)$/i.test(encoding) ||
    !iconv.encodingExists(encoding)
  ) {
    throw unsupported(`The encoding ${quoted(encoding)} is not known. Use UTF-8.`);
  }
  const decoder = iconv.getDecoder(encoding);
  const pieces: Buffer[] = [];
  let halfPair = '';
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const text = halfPair + decoder.write(bytes.subarray(start, start + PIECE_BYTES));
    halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    const piece = Buffer.from(text.slice(0, text.length - halfPair.length));
    budget.admitBytes(2 * piece.length);
    pieces.push(piece);
  }
  return concatenate([...pieces, Buffer.from(halfPair + (decoder.end() ?? ''))]);
}

/** The byte that the text's lines end in: LF, or CR if it has no LF. */
export function lineEndOf(bytes: Buffer): number {
  return bytes.includes(0x0a) ? 0x0a : 0x0d;
}
