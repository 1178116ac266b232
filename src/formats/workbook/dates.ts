// A date or a duration is stored as a number of days, and only the cell's format tells it from any other number.
import { damagedWorkbook, walkXml } from './xml.ts';

/** `time` has hours, minutes or seconds and no date. `elapsed` is such a format that does not wrap, as [h]:mm. */
export type TimeKind = 'date' | 'time' | 'elapsed';

/** The 1900 system counts a 29 February 1900, which never was. The ISO system is the same without that day. */
export type DateSystem = '1900' | '1904' | 'iso';

/** Excel's own limit is 64,000. */
const MOST_STYLES = 2 ** 17;
const DAY_MS = 86_400_000;
const MISSING_LEAP_DAY = 60;
/** A larger number that is shown as a time is a moment whose date is not shown. */
const LONGEST_TIME_DAYS = 366;
/** The years 1 to 9999, roughly. */
const [EARLIEST_DAY, LATEST_DAY] = [-693_000, 3e6];

/** ECMA-376, 18.8.30. The ids from 27 to 36 and from 50 to 58 are East Asian, and those from 71 are Thai. */
const BUILT_IN_FORMATS: Record<TimeKind, readonly number[]> = {
  date: [
    14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81,
  ],
  time: [18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80],
  elapsed: [46, 79],
};

function kindOfFormat(code: string): TimeKind | undefined {
  // Text in quotes, escaped letters, and colours or locales in brackets say nothing of the kind.
  const bare = code.slice(0, 255).replace(/"[^"]*"|\[(?!(h+|m+|s+)\])[^\]]*\]|[\\_*].|general|am\/pm|a\/p/gi, '');
  const sections = bare.toLowerCase().split(';');
  const section = sections.find((text) => /[a-z0#?]/.test(text)) ?? '';
  if (/[0#?]/.test(section.replace(/s\]?[.,]0+/, ''))) return undefined;
  if (section.includes('[')) return 'elapsed';
  // Besides days and years: the name of a month, an era's year, a Buddhist year, and an East Asian weekday.
  if (/[dy]|mmm|ge|^e+$|bb|aaa/.test(section)) return 'date';
  if (/[hs]/.test(section)) return 'time';
  return section.includes('m') ? 'date' : undefined;
}

/** By a cell's attribute s. */
export function kindsOfStyles(styles: Buffer | undefined): (TimeKind | undefined)[] {
  const kindOfId = new Map<number, TimeKind | undefined>();
  for (const [kind, ids] of Object.entries(BUILT_IN_FORMATS)) for (const id of ids) kindOfId.set(id, kind as TimeKind);
  const kinds: (TimeKind | undefined)[] = [];
  let isInCellStyles = false;
  walkXml(styles, {
    open: (name, { numFmtId = '0', formatCode }) => {
      isInCellStyles ||= name === 'cellXfs';
      if (name === 'numFmt' && formatCode) kindOfId.set(Number(numFmtId), kindOfFormat(formatCode));
      if (name === 'xf' && isInCellStyles) kinds.push(kindOfId.get(Number(numFmtId)));
      if (kinds.length + kindOfId.size > MOST_STYLES) throw damagedWorkbook();
    },
    close: (name) => {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return kinds;
}

/** A date as ISO text, which can name a shift or a day, or a duration as 26:00:00. Null if the number is out of range. */
export function timeText(days: number, kind: TimeKind, system: DateSystem): string | null {
  if (days < EARLIEST_DAY || days >= LATEST_DAY) return null;
  const isBeforeFirstDate = days >= 0 && days < 1 && (days > 0 || system !== '1904');
  const isDuration = kind === 'elapsed' || (kind === 'time' && Math.abs(days) < LONGEST_TIME_DAYS);
  if (isDuration || isBeforeFirstDate) return durationText(days * DAY_MS);
  const ms = Math.round(days * DAY_MS * 1e-3) * 1e3;
  const day = Math.floor(ms / DAY_MS);
  const isEarly = system === '1900' && day > 0 && day < MISSING_LEAP_DAY;
  const epoch = system === '1904' ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, isEarly ? 31 : 30);
  const text = isoTimeText(new Date(epoch + ms).toISOString());
  return system === '1900' && day === MISSING_LEAP_DAY ? text.replace('02-28', '02-29') : text;
}

/** The same text for a cell of the type d, which holds ISO 8601 in place of a number. */
export function isoTimeText(stored: string): string {
  const period = /^(-?)P(?:(\d{1,6})D)?T?(?:(\d{1,7})H)?(?:(\d{1,9})M)?(?:(\d{1,9}(?:\.\d+)?)S)?$/.exec(stored);
  if (period === null)
    return stored
      .replace(/(\.0+)?Z?$/, '')
      .replace(/T00:00(:00)?$/, '')
      .replace('T', ' ')
      .trim();
  const [days, hours, minutes, seconds] = period.slice(2).map((part) => Number(part ?? 0));
  return period[1] + durationText(1000 * (((days * 24 + hours) * 60 + minutes) * 60 + seconds));
}

/** To the millisecond, which is the finest that a spreadsheet shows. */
function durationText(signedMs: number): string {
  const ms = Math.round(Math.abs(signedMs));
  const hours = `${Math.floor(ms / 3_600_000)}`.padStart(2, '0');
  const rest = new Date(ms).toISOString().slice(-11, -1).replace('.000', '');
  return `${signedMs < 0 && ms > 0 ? '-' : ''}${hours}${rest}`;
}
