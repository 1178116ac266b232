// A file that the user chose. A browser's history can hold it, so that it outlives a reload.
import { Trouble } from './trouble.ts';

export interface Upload {
  readonly id: number;
  readonly name: string;
  /** Only of a small file. */
  readonly copy?: Uint8Array<ArrayBuffer> | undefined;
}

const LARGEST_COPIED_BYTES = 2 ** 21;

/** The files on disk, by id, until the page is left. */
const originals = new Map<number, File>();

/** Of a large file it only tests that it can be read. A small one is read whole, since a slice keeps the old size. */
async function copyOf(file: File): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (file.size <= LARGEST_COPIED_BYTES) return new Uint8Array(await file.arrayBuffer());
  await file.slice(0, 1).arrayBuffer();
  return undefined;
}

export async function uploadOf(file: File): Promise<Upload> {
  const { name, type } = file;
  const wayOut = 'Choose a spreadsheet that was saved as .xlsx or CSV, or paste its cells.';
  if (/^(image|video|audio)\//.test(type))
    throw new Trouble(`${name} is not a table`, `Pictures and recordings cannot be read. ${wayOut}`);
  const copy = await copyOf(file).catch(() => {
    throw new Trouble(`${name} could not be opened`, `It may be a folder, or in use. ${wayOut}`);
  });
  if (file.size === 0) throw new Trouble(`${name} is empty`, 'Save it again with its rows, and choose it once more.');
  const id = Math.random();
  originals.set(id, file);
  return { id, name, copy };
}

/** Refuses a file that has changed on disk, since the user would take the answer for that of the new content. */
export async function fileOf({ id, name, copy }: Upload): Promise<File> {
  const original = originals.get(id);
  // Chromium refuses to read a changed file. Firefox reads the new content.
  const isSame = (now: Uint8Array | undefined): boolean =>
    now?.length === copy?.length && (copy?.every((byte, at) => byte === now?.[at]) ?? true);
  if (original && !(await copyOf(original).then(isSame, () => false)))
    throw new Trouble(`${name} has changed`, 'It was saved again or moved. Choose it once more: your settings stay.');
  const file = copy ? new File([copy], name) : original;
  if (file) return file;
  throw new Trouble(`Choose ${name} again`, 'It was too large to keep when the page was left. Your settings stay.');
}
