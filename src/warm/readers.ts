import { Reading } from '../formats/input.ts';
import { EdgeListReader } from '../formats/json/edges.ts';
import { Scanner } from '../formats/json/scanner.ts';
import { Lines } from '../formats/lines.ts';
import { poolsFor } from '../formats/numbering.ts';
import { JsonWriter } from '../formats/output/json-writer.ts';
import { EdgeRowReader } from '../formats/table/read/edges.ts';
import { Rows } from '../formats/table/read/rows.ts';
import { takeSample } from '../formats/table/sample.ts';
import { framesOf } from '../formats/table/weigh/frame.ts';
import { Budget, DEFAULT_LIMITS } from '../runtime/budget.ts';
import { Memory } from '../runtime/memory.ts';

let kept: readonly object[] | undefined;

/** Like `keepSolversCompiled`, for the classes that read and write bytes. */
export function keepReadersCompiled(): readonly object[] {
  kept ??= idleObjects();
  return kept;
}

function idleObjects(): object[] {
  const empty = Buffer.alloc(0);
  const reading = new Reading('/assignment', {}, { budget: new Budget(DEFAULT_LIMITS), memory: new Memory() });
  const [frame] = framesOf(takeSample({ bytes: Buffer.from('a,b\n'), delimiter: 'comma' }, reading), reading);
  return [
    new Lines(empty),
    new EdgeListReader(new Scanner(empty), '', poolsFor(reading), reading),
    new EdgeRowReader(new Rows(frame), { frame, source: 0, target: 1, weight: 1 }, poolsFor(reading), reading),
    new JsonWriter(empty),
  ];
}
