import type AdmZip from 'adm-zip';
import { invalid, MatchproofError } from '../errors.ts';
import { type Budget, tooLarge } from '../runtime/budget.ts';
import { inPieces } from '../runtime/checkpoint.ts';
import { concatenate } from './concatenate.ts';
import { inflateInPieces } from './inflate-in-pieces.ts';
import { library } from './libraries.ts';

const MOST_MEMBERS = 2000;
const STORED = 0;

export function isArchive(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** A zip file. A member is inflated only when it is read, and counts toward the limit on the body. */
export class Archive {
  readonly names: readonly string[];
  private readonly members: ReadonlyMap<string, AdmZip.IZipEntry>;
  private readonly budget: Budget;
  private inflatedBytes = 0;

  constructor(bytes: Buffer, budget: Budget) {
    const Zip = library('adm-zip');
    const entries = unzipping(() => {
      const zip = new Zip(bytes);
      if (zip.getEntryCount() > MOST_MEMBERS) throw invalid(`The archive has over ${MOST_MEMBERS} files in it.`);
      return zip.getEntries().filter((entry) => !entry.isDirectory);
    });
    this.members = new Map(entries.map((entry) => [entry.entryName.replaceAll('\\', '/'), entry]));
    this.names = [...this.members.keys()];
    this.budget = budget;
  }

  read(name: string): Buffer | undefined {
    const member = this.members.get(name);
    if (member === undefined) return undefined;
    const { maxBodyBytes } = this.budget.limits;
    const { size } = member.header;
    this.inflatedBytes += size;
    if (this.inflatedBytes > maxBodyBytes)
      throw tooLarge('The body inflates to more bytes', maxBodyBytes, 'MAX_BODY_BYTES');
    this.budget.admitBytes(3 * size);
    return unzipping(() => contentOf(member));
  }
}

/** As the library's `getData`, which could not be stopped. It inflates no more than the member declares. */
function contentOf(member: AdmZip.IZipEntry): Buffer {
  const { method, size, crc } = member.header;
  const packed = member.getCompressedData();
  const isStored = method === STORED || packed.length === 0;
  const content = isStored ? concatenate([packed]) : inflateInPieces(packed, 'deflate', size);
  if (content instanceof Error) throw content;
  const { crc32 } = library('node:zlib');
  let actualCrc = 0;
  inPieces(content.length, (start, end) => {
    actualCrc = crc32(content.subarray(start, end), actualCrc);
  });
  // A member that is encrypted, or compressed in another way, ends here at the latest.
  if (content.length > size || actualCrc !== crc) throw new Error('The member is not what it declares.');
  return content;
}

function unzipping<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof MatchproofError) throw error;
    throw invalid('The archive is damaged, cut off or locked with a password. Save the file again.');
  }
}
