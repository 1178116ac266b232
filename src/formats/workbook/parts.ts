// The parts of a package (ECMA-376, part 2), which are found through relationships and named in any case.
import { posix } from 'node:path';
import { unescape as unescapeUri } from 'node:querystring';
import type { Archive } from '../archive.ts';
import { damagedWorkbook, walkXml } from './xml.ts';

const MOST_RELATIONSHIPS = 2000;

export interface Part {
  /** The last word of the relationship's type, which the strict and the transitional format share. */
  readonly type: string;
  readonly path: string;
}

function folded(path: string): string {
  return posix.resolve('/', unescapeUri(path)).toLowerCase();
}

export class Parts {
  private readonly archive: Archive;
  private readonly nameOfPath: ReadonlyMap<string, string>;

  constructor(archive: Archive) {
    this.archive = archive;
    this.nameOfPath = new Map(archive.names.map((name) => [folded(name), name]));
  }

  read(path: string | undefined): Buffer | undefined {
    const name = path && this.nameOfPath.get(folded(path));
    return name ? this.archive.read(name) : undefined;
  }

  /** By the id of each relationship. The package itself has the empty path. */
  relatedTo(path: string): Map<string, Part> {
    const folder = posix.resolve('/', posix.dirname(path));
    const related = new Map<string, Part>();
    walkXml(this.read(`${folder}/_rels/${posix.basename(path)}.rels`), {
      open: (_, { Id, Type = '', Target = '' }) => {
        if (Id)
          related.set(Id, { type: posix.basename(Type), path: posix.resolve(folder, Target.replaceAll('\\', '/')) });
        if (related.size > MOST_RELATIONSHIPS) throw damagedWorkbook();
      },
    });
    return related;
  }
}

export function pathOfType(related: ReadonlyMap<string, Part>, type: string): string | undefined {
  return [...related.values()].find((part) => part.type === type)?.path;
}
