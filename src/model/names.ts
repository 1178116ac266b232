import { type Allocator, HEAP } from '../runtime/memory.ts';
import { NONE } from './graph.ts';
import { type Id, IdPool, QUOTE } from './id-pool.ts';
import { KeyIndex } from './key-index.ts';

/** The integer that a text spells as JSON would, or null. */
function integerSpelledBy(text: string): number | null {
  const value = Number(text);
  return Number.isSafeInteger(value) && String(value) === text ? value : null;
}

/** One name space: the ids of vertices `first`, `first` + 1, and so on. */
export class Names {
  readonly pool: IdPool;
  readonly keys: Int32Array;
  readonly first: number;
  private readonly replaceKeys: KeyIndex['replaceKeys'] | undefined;
  private built: KeyIndex | null = null;

  /** If `replaceKeys` is given, `renumber` uses it and builds no index. */
  constructor(pool: IdPool, keys: Int32Array, first: number, replaceKeys?: KeyIndex['replaceKeys']) {
    this.replaceKeys = replaceKeys;
    this.pool = pool;
    this.keys = keys;
    this.first = first;
  }

  /** The ids firstId, firstId + 1, … */
  static counting(
    firstId: number,
    count: number,
    first: number,
    pool: IdPool = new IdPool(),
    memory: Allocator = HEAP,
  ): Names {
    const keys = memory.int32s(count);
    for (let place = 0; place < count; place++) keys[place] = firstId + place;
    return new Names(pool, keys, first);
  }

  get index(): KeyIndex {
    this.built ??= new KeyIndex(this.keys);
    return this.built;
  }

  /** The vertex with this id, or NONE. */
  vertexOf(id: Id): number {
    const place = this.index.placeOf(this.pool.keyOf(id));
    return place === NONE ? NONE : this.first + place;
  }

  /** The vertex whose id reads as this text, as in an object's key, or NONE. */
  vertexOfText(text: string): number {
    const integer = integerSpelledBy(text);
    const vertex = integer === null ? NONE : this.vertexOf(integer);
    return vertex === NONE ? this.vertexOf(text) : vertex;
  }

  /** Replaces each key by its vertex. Stops at the first unknown key and returns its index, or else returns NONE. */
  renumber(keys: Int32Array): number {
    return this.replaceKeys?.(keys, this.first) ?? this.index.replaceKeys(keys, this.first);
  }

  /** An integer that is an id here both as a number and as a string, or null. */
  findClash(): number | null {
    const { pool, keys } = this;
    const isString = (key: number): boolean => key < 0 && pool.tokens[pool.tokenStart[~key]] === QUOTE;
    if (pool.tokenCount === 0 || keys.every(isString)) return null;
    for (const key of keys) {
      const integer = isString(key) ? integerSpelledBy(String(pool.idOf(key))) : null;
      if (integer !== null && this.vertexOf(integer) !== NONE) return integer;
    }
    return null;
  }
}

/** The ids of a whole graph. In a general graph both sides are the same name space. */
export class VertexNames {
  readonly left: Names;
  readonly right: Names;
  readonly isBipartite: boolean;
  readonly leftCount: number;
  readonly vertexCount: number;

  constructor(left: Names, right: Names = left) {
    this.left = left;
    this.right = right;
    this.isBipartite = left !== right;
    this.leftCount = this.isBipartite ? left.keys.length : NONE;
    this.vertexCount = right.first + right.keys.length;
  }

  /** Rows and columns numbered from `firstId`. For a general graph, `columns` is null. */
  static counting(firstId: number, rows: number, columns: number | null): VertexNames {
    const left = Names.counting(firstId, rows, 0);
    return new VertexNames(left, columns === null ? left : Names.counting(firstId, columns, rows));
  }

  spaceOf(vertex: number): Names {
    return vertex < this.right.first ? this.left : this.right;
  }

  idOf(vertex: number): Id {
    const { pool, keys, first } = this.spaceOf(vertex);
    return pool.idOf(keys[vertex - first]);
  }

  /** A vertex as a message names it. */
  describe(vertex: number): string {
    const side = vertex < this.right.first ? 'left ' : 'right ';
    return `${this.isBipartite ? side : ''}vertex ${quoted(this.idOf(vertex))}`;
  }
}

/** A user's text or id for a message: quoted, escaped and cut short. */
export function quoted(value: Id): string {
  return JSON.stringify(typeof value === 'string' && value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
