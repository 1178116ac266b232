// An .xlsx workbook (ECMA-376): which sheet is meant.
import { invalid } from '../../errors.ts';
import { quoted } from '../../model/names.ts';
import type { Archive } from '../archive.ts';
import type { Reading } from '../input.ts';
import { unknownName } from '../suggest.ts';
import type { TableText } from '../table/sample.ts';
import { CellValues } from './cell-values.ts';
import type { DateSystem } from './dates.ts';
import { type Part, Parts, pathOfType } from './parts.ts';
import { sheetAsTable } from './sheet.ts';
import { damagedWorkbook, isFalse, isTrue, unescaped, walkXml } from './xml.ts';

const MOST_SHEETS = 2000;
const MOST_LISTED_SHEETS = 30;

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

interface Workbook {
  readonly sheets: Sheet[];
  system: DateSystem;
  /** Whether its writer left the formulas to be calculated by whoever opens it. */
  awaitsCalculation: boolean;
}

/** The package's main part if that has worksheets, or else the part with the usual name. */
export function workbookPath(archive: Archive): string | undefined {
  const parts = new Parts(archive);
  const main = pathOfType(parts.relatedTo(''), 'officeDocument');
  if (main !== undefined && !/\.bin$/i.test(main) && pathOfType(parts.relatedTo(main), 'worksheet')) return main;
  return archive.names.find((name) => /^xl\/workbook\d*\.xml$/i.test(name));
}

/** The parameter `sheet` is the main file's. In another `part` of a form, a sheet is chosen by having that name. */
export function workbookTable(archive: Archive, path: string, reading: Reading, part?: string): TableText {
  const parts = new Parts(archive);
  const related = parts.relatedTo(path);
  const { sheets, system, awaitsCalculation } = readWorkbook(parts.read(path), related);
  const opened = (sheet: Sheet): [Sheet, Buffer] => {
    const xml = parts.read(sheet.path);
    if (xml === undefined) throw damagedWorkbook();
    return [sheet, xml];
  };
  const given = reading.query.sheet ?? sheets.find(({ name }) => name.toLowerCase() === part)?.name;
  const advice = part ? `Name one of them ${quoted(part)}.` : 'Pass sheet= with one of them.';
  const [sheet, xml] =
    given === undefined ? onlyFilledSheet(sheets.map(opened), advice, reading) : opened(namedSheet(sheets, given));
  reading.settled.sheet = sheet.name;
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => parts.read(pathOfType(related, type)));
  return sheetAsTable(xml, new CellValues(strings, styles, system, reading.budget), awaitsCalculation, reading.budget);
}

function readWorkbook(xml: Buffer | undefined, related: ReadonlyMap<string, Part>): Workbook {
  if (xml === undefined) throw damagedWorkbook();
  const book: Workbook = { sheets: [], system: '1900', awaitsCalculation: false };
  walkXml(xml, {
    open: (name, attributes) => {
      if (name === 'workbookPr') {
        if (isTrue(attributes.date1904)) book.system = '1904';
        else if (isFalse(attributes.dateCompatibility)) book.system = 'iso';
      } else if (name === 'calcPr') {
        const { fullCalcOnLoad, calcOnSave, calcCompleted } = attributes;
        book.awaitsCalculation = isTrue(fullCalcOnLoad) || isFalse(calcOnSave) || isFalse(calcCompleted);
      } else if (name === 'sheet') {
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        // A module of macros is listed as a sheet with an empty id.
        if (id === '') return;
        const part = related.get(id ?? '');
        if (part === undefined || book.sheets.length > MOST_SHEETS) throw damagedWorkbook();
        const isHidden = /hidden/i.test(attributes.state ?? '');
        if (part.type === 'worksheet')
          book.sheets.push({ name: unescaped(attributes.name ?? ''), path: part.path, isHidden });
      }
    },
  });
  return book;
}

function namedSheet(sheets: readonly Sheet[], given: string): Sheet {
  const named =
    sheets.find(({ name }) => name === given) ?? sheets.find(({ name }) => name.toLowerCase() === given.toLowerCase());
  const sheet = named ?? (/^\d+$/.test(given) ? sheets[Number(given) - 1] : undefined);
  if (sheet !== undefined) return sheet;
  const names = sheets.map(({ name }) => name);
  throw invalid(unknownName('sheet', given, names));
}

/** A hidden sheet counts only if no other has data. */
function onlyFilledSheet(sheets: readonly [Sheet, Buffer][], advice: string, reading: Reading): [Sheet, Buffer] {
  const listed = (some: readonly [Sheet, Buffer][]): string =>
    some
      .slice(0, MOST_LISTED_SHEETS)
      .map(([{ name, isHidden }]) => quoted(name) + (isHidden ? ' (hidden)' : ''))
      .join(', ');
  const filled = sheets.filter(([, xml]) => hasData(xml));
  if (filled.length === 0) throw invalid('The workbook has no sheet with data.');
  const shown = filled.filter(([{ isHidden }]) => !isHidden);
  const [chosen, rival] = shown.length > 0 ? shown : filled;
  for (const [{ name }] of rival ? [...shown, ...filled] : filled)
    if (rival || name !== chosen[0].name) reading.suggestions.offer({ sheet: name });
  if (rival !== undefined)
    throw invalid(`The workbook has ${filled.length} sheets with data: ${listed(filled)}. ${advice}`);
  if (shown.length < filled.length) {
    const message = `The sheet ${quoted(chosen[0].name)} was read. Sheets with data: ${listed(filled)}. ${advice}`;
    reading.warn('sheet-hidden', message);
  }
  return chosen;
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
