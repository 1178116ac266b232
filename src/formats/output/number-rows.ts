import { NUMBER_ROWS } from '../../../generated/kernels.ts';
import { ROW_TEXT_BYTES, WINDOW_ROWS } from '../../../kernels/constants.ts';
import { NONE } from '../../model/graph.ts';
import type { VertexNames } from '../../model/names.ts';
import { uncleared } from '../../runtime/layout.ts';
import type { Memory } from '../../runtime/memory.ts';

const MOST_COLUMNS = 6;
const MOST_DIGITS = 8;

export interface Column {
  /** The short ASCII text before each value. */
  readonly before: string;
  readonly values: Int32Array | Float64Array | Uint8Array;
  /** If given, the values are vertices, and their ids are written. */
  readonly names?: VertexNames;
}

/** Turns a window of a long list's rows into text in a kernel, if they hold only unsigned integers of a few digits. */
export class NumberRows {
  private readonly memory: Memory;
  private readonly arrays: Record<'values' | 'textLength', Int32Array> &
    Record<'digits' | 'texts' | 'output', Uint8Array>;

  constructor(memory: Memory) {
    this.memory = memory;
    this.arrays = memory.layOut({
      values: uncleared(Int32Array, WINDOW_ROWS),
      digits: uncleared(Uint8Array, MOST_COLUMNS * WINDOW_ROWS * MOST_DIGITS),
      texts: uncleared(Uint8Array, MOST_COLUMNS * ROW_TEXT_BYTES),
      textLength: uncleared(Int32Array, MOST_COLUMNS),
      output: uncleared(Uint8Array, MOST_COLUMNS * WINDOW_ROWS * (ROW_TEXT_BYTES + MOST_DIGITS)),
    });
  }

  /**
   * Prepares for one list, whose rows each begin with a comma and end with `after`. The function gives the text of at
   * most WINDOW_ROWS rows without the last `after`, which lasts until its next call, or null if they hold another value.
   */
  begin(columns: readonly Column[], after: string): (start: number, end: number) => Uint8Array | null {
    const { values, texts, textLength, output } = this.arrays;
    for (const [index, { before }] of columns.entries()) {
      const text = index === 0 ? `${after},${before}` : before;
      if (index === MOST_COLUMNS || text.length > ROW_TEXT_BYTES) throw new RangeError('The rows are too wide.');
      for (let at = 0; at < text.length; at++) texts[index * ROW_TEXT_BYTES + at] = text.charCodeAt(at);
      textLength[index] = text.length;
    }
    const kernel = this.memory.bind(NUMBER_ROWS, this.arrays);
    return (start, end) => {
      for (let index = 0; index < columns.length; index++) {
        const { names } = columns[index];
        const part = columns[index].values.subarray(start, end);
        if (names) copyKeys(names, part as Int32Array, values);
        else if (part instanceof Float64Array) copyIntegers(part, values);
        else values.set(part);
        if (kernel.spellColumn(index, end - start) === 0) return null;
      }
      return output.subarray(after.length, kernel.writeRows(end - start, columns.length));
    };
  }
}

/** A vertex that is not on the side of the first gets NONE, which the kernel refuses as it does a token. */
function copyKeys(names: VertexNames, vertices: Int32Array, values: Int32Array): void {
  const { keys, first } = names.spaceOf(vertices[0]);
  for (let index = 0; index < vertices.length; index++) {
    const place = vertices[index] - first;
    values[index] = place >= 0 && place < keys.length ? keys[place] : NONE;
  }
}

function copyIntegers(numbers: Float64Array, values: Int32Array): void {
  for (let index = 0; index < numbers.length; index++) {
    const whole = numbers[index] | 0;
    values[index] = whole === numbers[index] ? whole : NONE;
  }
}
