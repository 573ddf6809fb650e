import type { PackedDate } from './content/dates.ts';

export type DateOrder = 'day-first' | 'month-first';

const monthNames =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const clock = String.raw`(?:(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)?\s?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?)?`;
const weekday = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;
const spelling = (day: string): RegExp => new RegExp(`^${day}${clock}$`, 'i');

const yearFirst = spelling(String.raw`(\d{4})[-/.](\d\d?)[-/.](\d\d?)`);
// 1.2.10 is a version, so a short year after dots needs two digits in each part.
const yearLast = spelling(
  String.raw`(?!\d\.\d+\.\d\d$|\d+\.\d\.\d\d$)(\d\d?)(?:[-/]|\. ?)(\d\d?)(?:[-/]|\. ?)(\d{4}|\d\d)`,
);
const dayThenName = spelling(
  String.raw`${weekday}(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]([a-z]{3,9})\.?,?[-/ ](\d{4}|\d\d)`,
);
const nameThenDay = spelling(
  String.raw`${weekday}([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})`,
);

const monthOf = (word: string): number =>
  monthNames.findIndex(name => name.startsWith(word.toLowerCase())) + 1;

/** Two digits mean 1950 to 2049, as in .NET. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

function millisecondsOf(match: RegExpExecArray): number {
  const [hour, minute, second = '0', fraction = '0', half] = match.slice(4);
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 59) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : +hour;
  return ((hours * 60 + +minute) * 60 + +second) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
}

function offsetOf(zone: string): number {
  const [, sign, hours = '0', minutes = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * 60_000;
}

function assemble(
  match: RegExpExecArray,
  year: string,
  month: number,
  day: number,
): PackedDate | undefined {
  const date = new Date(0);
  const midnight = date.setUTCFullYear(yearOf(year), month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  if (match[4] === undefined) return midnight;
  const time = midnight + millisecondsOf(match);
  if (Number.isNaN(time)) return undefined;
  return match[9] ? new Date(time - offsetOf(match[9])).toISOString() : time;
}

/** Without an order, 03/04/2025 is no date. */
export function parseDate(text: string, order?: DateOrder): PackedDate | undefined {
  let match = yearFirst.exec(text);
  if (match) return assemble(match, match[1], +match[2], +match[3]);
  if (order && (match = yearLast.exec(text))) {
    const [day, month] = order === 'day-first' ? [match[1], match[2]] : [match[2], match[1]];
    return assemble(match, match[3], +month, +day);
  }
  match = dayThenName.exec(text);
  if (match) return assemble(match, match[3], monthOf(match[2]), +match[1]);
  match = nameThenDay.exec(text);
  return match ? assemble(match, match[3], monthOf(match[1]), +match[2]) : undefined;
}

export const hasShortYear = (text: string): boolean =>
  (yearLast.exec(text) ?? dayThenName.exec(text))?.[3].length === 2;

export const parseIsoDate = (text: string): PackedDate | undefined =>
  /^\d{4}-\d\d-\d\d/.test(text) ? parseDate(text) : undefined;
