import { invalid, type MatchproofError } from '../../errors.ts';
import { NONE } from '../../model/graph.ts';
import { FIRST_UNSAFE_INTEGER } from '../../model/rounded-integers.ts';
import { readDecimal, readPlainInteger } from '../decimal.ts';
import { EdgeBuffer } from '../edge-buffer.ts';
import type { Reading } from '../input.ts';
import type { Pools } from '../numbering.ts';
import { edgeFieldsOf, NEEDED } from '../request.ts';
import { MOST_UNUSED_KEYS } from '../unused-keys.ts';
import { takeEdgeData } from './edge-data.ts';
import { NOT_AN_ID, readId } from './ids.ts';
import { NumberWindow, SHORTEST_EDGE } from './number-window.ts';
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, OPEN_LIST, OPEN_OBJECT, type Scanner, SPACE } from './scanner.ts';

const WEIGHT = 2;

/** Python writes one blank after each comma. */
function pastSpace(bytes: Buffer, at: number): number {
  return bytes[at] === SPACE ? at + 1 : at;
}

/** Reads a list of edges into typed arrays, with no object for each. The ends are keys of the pools. */
export class EdgeListReader {
  private readonly scanner: Scanner;
  private readonly pointer: string;
  private readonly pools: Pools;
  private readonly reading: Reading;
  private readonly edges: EdgeBuffer;
  private readonly fields: readonly string[];
  /** The fields, and then the bytes of each unused key, which a long list repeats on every edge. */
  private readonly keys: string[];

  constructor(scanner: Scanner, pointer: string, pools: Pools, reading: Reading, isWeighted = reading.isWeighted) {
    this.scanner = scanner;
    this.pointer = pointer;
    this.pools = pools;
    this.reading = reading;
    const mostEdges = (scanner.bytes.length - scanner.at) / SHORTEST_EDGE;
    this.edges = new EdgeBuffer(
      mostEdges,
      isWeighted,
      reading.budget,
      pointer.endsWith('/edges') ? reading.memory : undefined,
    );
    this.fields = edgeFieldsOf(reading);
    this.keys = [...this.fields];
  }

  /** The opening bracket has been read. */
  read(): EdgeBuffer {
    const { scanner, edges, pools } = this;
    if (scanner.take(CLOSE_LIST)) return edges;
    let window = NumberWindow.over(scanner, this.reading.memory);
    do {
      // The kernel passes over an edge now and then. If it takes none, the list is not of its kind.
      if (!window?.readTuples(edges)) {
        window = null;
        this.readPlainTuples();
      }
      const start = scanner.at;
      const isWhole = scanner.take(OPEN_LIST) ? this.readTuple() : scanner.take(OPEN_OBJECT) && this.readObject();
      if (!isWhole) throw this.misshapen(start);
      edges.advance();
      if (edges.count % 2 ** 14 === 0)
        this.reading.budget.admitVertices(Math.max(pools[0].tokenCount, pools[1].tokenCount));
    } while (scanner.hasMore(CLOSE_LIST));
    return edges;
  }

  /** Tuples with plain integer ids and any weight, that a comma follows at once. It leaves any other edge unread. */
  private readPlainTuples(): void {
    const { scanner, edges } = this;
    const { bytes } = scanner;
    const { source, target, weight } = edges;
    for (;;) {
      let at = pastSpace(bytes, scanner.at);
      if (bytes[at] !== OPEN_LIST) return;
      at = readPlainInteger(bytes, at + 1, COMMA, source, edges.count);
      if (at < 0) return;
      at = readPlainInteger(bytes, pastSpace(bytes, at), weight === null ? CLOSE_LIST : COMMA, target, edges.count);
      if (at < 0) return;
      if (weight !== null) {
        at = readDecimal(scanner, pastSpace(bytes, at), weight, edges.count, true);
        if (at < 0 || bytes[at++] !== CLOSE_LIST || !(Math.abs(weight[edges.count]) < FIRST_UNSAFE_INTEGER)) return;
      }
      if (bytes[at] !== COMMA) return;
      scanner.at = at + 1;
      edges.advance();
    }
  }

  private readTuple(): boolean {
    const { scanner, edges } = this;
    if (scanner.peek() === CLOSE_LIST) return false;
    edges.source[edges.count] = this.readEnd(0, '0');
    if (!scanner.take(COMMA)) return false;
    edges.target[edges.count] = this.readEnd(1, '1');
    if (scanner.take(COMMA)) this.readWeight('2');
    else if (edges.weight !== null) return false;
    return scanner.take(CLOSE_LIST);
  }

  private readObject(): boolean {
    const { scanner, edges, fields } = this;
    if (scanner.peek() === CLOSE_OBJECT) return false;
    let seen = 0;
    do {
      const field = this.readField();
      if (field === NONE) {
        scanner.skipValue();
        continue;
      }
      if (seen & (1 << field)) {
        const pointer = this.pointerTo(fields[field]);
        throw invalid(`${pointer} is given twice. Give it once.`, { pointer });
      }
      seen |= 1 << field;
      if (field === WEIGHT) this.readWeight('weight');
      else (field === 0 ? edges.source : edges.target)[edges.count] = this.readEnd(field, fields[field]);
    } while (scanner.hasMore(CLOSE_OBJECT));
    const needed = edges.weight === null ? 0b011 : 0b111;
    return (seen & needed) === needed;
  }

  /** Reads a key and its colon, and returns its index in `fields`, or NONE. */
  private readField(): number {
    const { scanner, fields, keys } = this;
    const start = scanner.skipString();
    let found = scanner.hadEscape ? fields.indexOf(scanner.valueFrom(start) as string) : NONE;
    for (let field = 0; field < keys.length && found === NONE; field++) {
      const name = keys[field];
      if (name.length !== scanner.at - start - 2) continue;
      let offset = 0;
      while (offset < name.length && scanner.bytes[start + 1 + offset] === name.charCodeAt(offset)) offset++;
      if (offset === name.length) found = field;
    }
    if (found === NONE && keys.length < fields.length + MOST_UNUSED_KEYS) {
      keys.push(scanner.bytes.toString('latin1', start + 1, scanner.at - 1));
      this.reading.unusedKeys.add(scanner.valueFrom(start) as string, this.pointer, this.edges.count);
    }
    scanner.skipColon();
    return found > WEIGHT ? NONE : found;
  }

  private readEnd(end: number, member: string): number {
    const key = readId(this.scanner, this.pools[end]);
    if (key === NOT_AN_ID) throw this.scanner.unexpected(this.scanner.at, this.pointerTo(member), NEEDED.id);
    return key;
  }

  private readWeight(member: string): void {
    const { scanner, edges } = this;
    const start = scanner.at;
    const out = edges.weight ?? scanner.number;
    const index = edges.weight === null ? 0 : edges.count;
    if (edges.weight === null && scanner.takeWord('null')) return;
    const isData = scanner.peek() === OPEN_OBJECT && member !== 'weight';
    const isTaken = isData
      ? takeEdgeData(scanner, out, index, this.reading, this.pointer, edges.count)
      : scanner.takeWeight(out, index, this.reading.rounded);
    if (!isTaken) {
      if (isData && edges.weight === null) return;
      throw scanner.unexpected(start, this.pointerTo(member), NEEDED.weight);
    }
    if (edges.weight === null && this.reading.keepsIgnoredWeights) edges.keepIgnoredWeight(out[0]);
  }

  private pointerTo(member: string): string {
    return `${this.pointer}/${this.edges.count}/${member}`;
  }

  private misshapen(start: number): MatchproofError {
    const needed = NEEDED.edge(this.fields, this.edges.weight !== null);
    return this.scanner.unexpected(start, `${this.pointer}/${this.edges.count}`, needed);
  }
}
