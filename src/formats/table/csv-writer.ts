import { invalid } from '../../errors.ts';
import { type Budget, tooLarge } from '../../runtime/budget.ts';
import { concatenate } from '../concatenate.ts';

const PIECE_LENGTH = 2 ** 16;
const MOST_FIELDS = 2 ** 14;

/** Text as a cell. It is always quoted, so that it is never a comment, nor a number as an id. */
export function textCell(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Writes a table that came in another form as the text that the table reader takes. */
export class CsvWriter {
  private readonly budget: Budget;
  private readonly pieces: Buffer[] = [];
  private pending = '';
  private byteCount = 0;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** A cell is a number's digits, the result of textCell, or nothing. */
  row(cells: readonly (string | undefined)[], width = cells.length): void {
    for (let column = 0; column < width; column++)
      this.add(column === 0 ? (cells[0] ?? '') : `,${cells[column] ?? ''}`);
    this.add('\n');
  }

  finish(): Buffer {
    this.flush();
    return concatenate(this.pieces);
  }

  private add(text: string): void {
    this.pending += text;
    if (this.pending.length > PIECE_LENGTH) this.flush();
  }

  private flush(): void {
    const { maxBodyBytes } = this.budget.limits;
    const piece = Buffer.from(this.pending);
    this.byteCount += piece.length;
    if (this.byteCount > maxBodyBytes)
      throw tooLarge('As CSV the table has more bytes', maxBodyBytes, 'MAX_BODY_BYTES');
    this.budget.admitBytes(2 * piece.length);
    this.pieces.push(piece);
    this.pending = '';
  }
}

/** A row as the names of its fields, each with its cell. */
export type Fields = Iterable<readonly [name: string, cell: string]>;

/**
 * Writes records under a header of all their names. `records` is walked twice, so that none has to be kept.
 * `missing` is the cell for a name that a record lacks.
 */
export function writeRecords(records: () => Iterable<Fields>, missing: string, budget: Budget): Buffer {
  const columnOfName = new Map<string, number>();
  for (const fields of records()) {
    for (const [name] of fields) if (!columnOfName.has(name)) columnOfName.set(name, columnOfName.size);
    if (columnOfName.size > MOST_FIELDS) throw invalid(`The records have over ${MOST_FIELDS} different fields.`);
  }
  const out = new CsvWriter(budget);
  out.row([...columnOfName.keys()].map(textCell));
  for (const fields of records()) {
    const cells = new Array<string>(columnOfName.size).fill(missing);
    for (const [name, cell] of fields) cells[columnOfName.get(name) as number] = cell;
    out.row(cells);
  }
  return out.finish();
}
