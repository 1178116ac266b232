import { invalid, unsupported } from '../errors.ts';
import { quoted } from '../model/names.ts';
import { type Budget, tooLarge } from '../runtime/budget.ts';
import { inflateInPieces } from './inflate-in-pieces.ts';

/** Deflate shrinks nothing by more than this. */
const HIGHEST_RATIO = 1040;

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A Content-Encoding in its one spelling. */
export function codingOf(contentEncoding: string | undefined): string {
  const coding = contentEncoding?.trim().toLowerCase() || 'identity';
  return coding === 'x-gzip' ? 'gzip' : coding;
}

/** The body itself, however it was compressed: by Content-Encoding, as a .gz file, or both. */
export function inflate(body: Uint8Array, contentEncoding: string | undefined, budget: Budget): Buffer {
  const { maxBodyBytes } = budget.limits;
  if (body.length > maxBodyBytes) throw tooLarge(`The body has ${body.length} bytes`, maxBodyBytes, 'MAX_BODY_BYTES');
  budget.admitBytes(body.length);
  let bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const coding = codingOf(contentEncoding);
  if (coding === 'gzip') bytes = gunzip(bytes, budget);
  else if (coding !== 'identity') {
    throw unsupported(`Content-Encoding ${quoted(coding)} is not read here. Use gzip.`);
  }
  return isGzip(bytes) ? gunzip(bytes, budget) : bytes;
}

/**
 * Inflates into room that the budget has admitted.
 * The trailer's size is the first guess; it is too low if the file has several members, or lies.
 */
function gunzip(bytes: Buffer, budget: Budget): Buffer {
  const { maxBodyBytes } = budget.limits;
  const declared = bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4);
  const guess = Math.min(Math.max(Math.min(declared, HIGHEST_RATIO * bytes.length), 1024), maxBodyBytes);
  budget.admitBytes(guess);
  const inflated = inflateInPieces(bytes, 'gzip', guess, (fullRoom) => {
    if (fullRoom === maxBodyBytes) throw tooLarge('The body inflates to more bytes', maxBodyBytes, 'MAX_BODY_BYTES');
    const room = Math.min(8 * fullRoom, maxBodyBytes);
    budget.admitBytes(room - fullRoom);
    return room;
  });
  if (inflated instanceof Error) throw invalid(`The gzip data is damaged or cut off: ${inflated.message}.`);
  return inflated;
}
