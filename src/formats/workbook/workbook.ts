// An .xlsx workbook (ECMA-376): which sheet is meant.
import { posix } from 'node:path';
import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import type { Archive } from '../archive.ts';
import type { Reading } from '../input.ts';
import { unknownName } from '../suggest.ts';
import type { TableText } from '../table/sample.ts';
import { CellValues } from './cell-values.ts';
import { sheetAsCsv } from './sheet.ts';
import { damagedWorkbook, walkXml } from './xml.ts';

const MOST_PARTS = 2000;

interface Sheet {
  readonly name: string;
  readonly path: string;
}

export function workbookPath(archive: Archive): string | undefined {
  return archive.names.find((name) => /^xl\/workbook\d*\.xml$/i.test(name));
}

export function workbookTable(archive: Archive, path: string, reading: Reading): TableText {
  const parts = new Map<string, { type: string; path: string }>();
  walkXml(archive.read(`xl/_rels/${posix.basename(path)}.rels`), {
    open: (_, { Id, Type = '', Target = '' }) => {
      if (Id) parts.set(Id, { type: posix.basename(Type), path: posix.resolve('/xl', Target).slice(1) });
      if (parts.size > MOST_PARTS) throw damagedWorkbook();
    },
  });
  const sheets: Sheet[] = [];
  let countsFrom1904 = false;
  walkXml(archive.read(path), {
    open: (name, attributes) => {
      if (name === 'workbookPr') countsFrom1904 = /^(1|true)$/.test(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = parts.get(id ?? '');
      if (part === undefined || sheets.length > MOST_PARTS) throw damagedWorkbook();
      if (part.type === 'worksheet') sheets.push({ name: attributes.name ?? '', path: part.path });
    },
  });
  const [sheet, xml] = chooseSheet(sheets, archive, reading.query.sheet);
  reading.settled.sheet = sheet.name;
  const partOf = (type: string): Buffer | undefined =>
    archive.read([...parts.values()].find((part) => part.type === type)?.path ?? '');
  const values = new CellValues(partOf('sharedStrings'), partOf('styles'), countsFrom1904, reading.budget);
  return { bytes: sheetAsCsv(xml, values, reading.budget), delimiter: 'comma' };
}

function chooseSheet(sheets: readonly Sheet[], archive: Archive, given: string | undefined): [Sheet, Buffer] {
  const opened = (sheet: Sheet): [Sheet, Buffer] => {
    const xml = archive.read(sheet.path);
    if (xml === undefined) throw damagedWorkbook();
    return [sheet, xml];
  };
  const names = sheets.map(({ name }) => name);
  if (given !== undefined) {
    const named =
      sheets.find(({ name }) => name === given) ??
      sheets.find(({ name }) => name.toLowerCase() === given.toLowerCase());
    const sheet = named ?? (/^\d+$/.test(given) ? sheets[Number(given) - 1] : undefined);
    if (sheet === undefined) throw invalid(unknownName('sheet', given, names));
    return opened(sheet);
  }
  const filled = sheets.map(opened).filter(([, xml]) => hasData(xml));
  if (filled.length === 1) return filled[0];
  if (filled.length === 0) throw invalid('The workbook has no sheet with data.');
  const listed = filled.slice(0, 30).map(([{ name }]) => quoted(name));
  throw invalid(
    `The workbook has ${filled.length} sheets with data: ${listed.join(', ')}. Pass sheet= with one of them.`,
  );
}

function hasData(xml: Buffer): boolean {
  let isFound = false;
  walkXml(xml, {
    close: (name, text) => {
      isFound ||= text !== '' && ['v', 't', 'f'].includes(name);
    },
    isDone: () => isFound,
  });
  return isFound;
}
