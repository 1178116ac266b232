import { StringDecoder } from 'node:string_decoder';
import { invalid } from '../../errors.ts';
import { checkpoint } from '../../runtime/checkpoint.ts';
import { library } from '../libraries.ts';

const PIECE_BYTES = 2 ** 16;
const MOST_NESTING = 64;
/** Excel's own limit is 32,767. */
const LONGEST_TEXT = 2 ** 20;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string): void;
  isDone?(): boolean;
}

/**
 * A piece at a time, so that no string of the whole is made. Entities that the file defines are not expanded.
 * Extensions are passed over, since they reuse the names of elements, and so is a choice that has a fallback beside it.
 */
export function walkXml(bytes: Buffer | undefined, visitor: XmlVisitor): void {
  let text = '';
  let depth = 0;
  let extensionDepth = 0;
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const { Parser } = library('htmlparser2');
  const parser = new Parser(
    {
      onopentag: (name, attributes) => {
        if (++depth > MOST_NESTING) throw damagedWorkbook();
        text = '';
        if (extensionDepth > 0) return;
        const localName = local(name);
        if (localName === 'extLst' || localName === 'Choice') extensionDepth = depth;
        else visitor.open?.(localName, attributes);
      },
      ontext: (piece) => {
        text += piece;
        if (text.length > LONGEST_TEXT) throw damagedWorkbook();
      },
      onclosetag: (name) => {
        if (extensionDepth === 0) visitor.close?.(local(name), text);
        if (depth-- === extensionDepth) extensionDepth = 0;
        text = '';
      },
    },
    { xmlMode: true },
  );
  const decoder = new StringDecoder(bytes?.[0] === 0xff ? 'utf16le' : 'utf8');
  for (let start = 0; bytes !== undefined && start < bytes.length; start += PIECE_BYTES) {
    if (visitor.isDone?.()) return;
    checkpoint();
    parser.write(decoder.write(bytes.subarray(start, start + PIECE_BYTES)));
  }
  if (depth !== 0) throw damagedWorkbook();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

export function isFalse(attribute: string | undefined): boolean {
  return attribute === '0' || attribute === 'false';
}

/** The format writes a character that XML cannot hold as _x000D_, and the underscore before such text as _x005F_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function damagedWorkbook(): Error {
  return invalid('The workbook is damaged. Save it again, or save its sheet as CSV.');
}
