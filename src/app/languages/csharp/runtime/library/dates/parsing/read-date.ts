// `DateTime.Parse`: the time and the zone are taken out of the text, and what is left is the date.
import { unsupported } from '../../../core/failures.ts';
import type { DateSettings } from '../../globalization/culture-data.ts';
import { isDate, ticksPerSecond } from '../calendar.ts';
import { englishDates, Failure, fullYear, type Reading, today, unrecognized } from './reading.ts';

/** A word as the other patterns see it: `M` and a month, `W` and a weekday, a half of the day, or a mark. */
function wordsOf(dates: DateSettings): [word: string, code: string][] {
  const words: [string, string][] = [
    ['gmt', 'Z'],
    ['z', 'Z'],
    ['t', 'T'],
  ];
  for (const settings of [dates, englishDates]) {
    words.push([settings.AMDesignator, 'A'], [settings.PMDesignator, 'P']);
    for (const [key, names] of Object.entries(settings)) {
      if (typeof names !== 'object') continue;
      // A letter stands for the position, to keep it apart from the numbers in the text.
      const kind = key.includes('Month') ? 'M' : 'W';
      words.push(
        ...names.map((name, index): [string, string] => [
          name,
          kind + String.fromCharCode(97 + index),
        ]),
      );
    }
  }
  for (const [, filler] of dates.LongDatePattern.matchAll(/'(.+?)'/g)) words.push([filler, ' ']);
  return words
    .filter(([word]) => word !== '')
    .map(([word, code]): [string, string] => [word.toLowerCase(), code])
    .sort(([a], [b]) => b.length - a.length);
}

const knownWords = new WeakMap<DateSettings, [string, string][]>();
const positionOf = (letter: string): number => letter.charCodeAt(0) - 97;
const isLetter = (character = ''): boolean => /\p{L}/u.test(character);

/** The text with each word replaced by its code. */
function encodeWords(text: string, dates: DateSettings): string | Failure {
  if (!knownWords.has(dates)) knownWords.set(dates, wordsOf(dates));
  let encoded = '';
  for (let index = 0; index < text.length;) {
    if (!isLetter(text[index])) {
      encoded += text[index++];
      continue;
    }
    const found = knownWords.get(dates)?.find(([word]) => {
      const end = index + word.length;
      return (
        text.slice(index, end).toLowerCase() === word &&
        !isLetter(text[end]) &&
        (word !== 't' || index > 0)
      );
    });
    if (!found) {
      return new Failure(
        `The string '${text}' was not recognized as a valid DateTime. There is an unknown word starting at index '${index}'.`,
      );
    }
    encoded += found[1];
    index += found[0].length;
  }
  return encoded.replace(/\s+/g, ' ').trim();
}

const zone = String.raw`(?: ?(?<utc>Z))?(?: ?(?<sign>[+-])(?<offset>\d\d?:\d\d?|\d{1,4})(?![\d:]))?`;
const clock = String.raw`(?<hour>\d\d?) ?: ?(?<minute>\d\d?)(?: ?: ?(?<second>\d\d?)(?:[.,](?<fraction>\d+))?)?(?![\d:.])`;
const timePatterns = [
  new RegExp(
    String.raw`(?<iso>(?<=^\d{4}-\d\d?-\d\d?)T(?=\d\d:\d\d(?!:\d(?!\d))))${clock}${zone}$`,
  ),
  new RegExp(String.raw`(?<![\d:.T]|: )(?<hour>\d\d?)(?:\.(?<minute>\d\d))? ?(?<half>[AP])${zone}`),
  new RegExp(String.raw`(?<![\d:T])(?:(?<early>[AP]) ?)?${clock}(?: ?(?<half>[AP]))?${zone}`),
];
/** It is looked for first, since its offset would pass for a time. */
const zoneAfterDate =
  /(?<=^\d{4}-\d\d?-\d\d?) ?(?:(?<utc>Z)|(?<sign>[+]|(?<=\d)-)(?<offset>\d\d:\d\d))$/;

/** False if the numbers are not those of a time. */
function readTime(groups: Record<string, string | undefined>, reading: Reading): boolean {
  const { hour, minute = 0, second = 0, fraction = 0, utc, sign, offset, iso } = groups;
  if (utc) Object.assign(reading, { offset: 0, isUtc: true });
  if (offset) {
    const [hours, minutes = 0] = offset
      .replace(/^(\d\d?)(\d\d)$/, '$1:$2')
      .split(':')
      .map(Number);
    if (minutes > 59 || utc) return false;
    reading.offset = sign === '-' ? 0 - hours * 60 - minutes : hours * 60 + minutes;
  }
  if (hour === undefined) return true;
  const half = groups.half ?? groups.early;
  reading.hour = Number(hour);
  if (half && reading.hour > (half === 'A' ? 12 : 23)) return false;
  if (half) reading.hour = (reading.hour % 12) + (half === 'P' ? 12 : 0);
  reading.minute = Number(minute);
  reading.second = Number(second);
  reading.fraction = Math.round(Number(`0.${fraction}`) * ticksPerSecond);
  reading.isIso = iso !== undefined;
  return true;
}

/** The order of `y`, `M` and `d` in one of a culture's patterns. */
const orderIn = (pattern: string): string =>
  [...new Set(pattern.replace(/'.*?'|d{3,}/g, '').match(/[yMd]/g))].join('');

/** What the parts may stand for, likeliest first. `Y` is a long number, `M` a month's name, `n` a short number. */
function meaningsOf(shape: string, dates: DateSettings): string[] {
  const order = orderIn(dates.ShortDatePattern);
  const [isYearFirst, isDayFirst] = [order[0] === 'y', order[0] === 'd'];
  const withName = (dayFirst: string, yearFirst: string): string[] =>
    isYearFirst ? [yearFirst, dayFirst] : [dayFirst, yearFirst];
  const meanings: Record<string, string[] | undefined> = {
    nn: [orderIn(dates.MonthDayPattern)],
    Yn: ['yM'],
    nY: ['My'],
    nnn: [order],
    Ynn: ['yMd'],
    nnY: [isDayFirst ? 'dMy' : 'Mdy'],
    nYn: [isDayFirst ? 'dyM' : 'Myd'],
    Mn: [orderIn(dates.MonthDayPattern) === 'dM' ? 'My' : 'Md'],
    nM: [
      orderIn(dates.MonthDayPattern) === 'Md' && orderIn(dates.YearMonthPattern) === 'yM'
        ? 'yM'
        : 'dM',
    ],
    MY: ['My'],
    YM: ['yM'],
    Mnn: withName('Mdy', 'Myd'),
    nMn: withName('dMy', 'yMd'),
    nnM: withName('dyM', 'ydM'),
  };
  const isFull = shape.length === 3 && [...'YMn'].every(kind => shape.includes(kind));
  return isFull ? [shape.replace('Y', 'y').replace('n', 'd')] : (meanings[shape] ?? []);
}

function readDayParts(parts: string[], dates: DateSettings): Reading | undefined {
  const shape = parts.map(part => (part[0] === 'M' ? 'M' : part.length > 2 ? 'Y' : 'n')).join('');
  for (const meaning of meaningsOf(shape, dates)) {
    const [yearText, monthText, dayText = '1'] = [...'yMd'].map(
      field => parts[meaning.indexOf(field)] as string | undefined,
    );
    const written = Number(yearText ?? today().Year);
    const year = yearText && yearText.length <= 2 ? fullYear(written) : written;
    const month = monthText?.[0] === 'M' ? positionOf(monthText[1]) + 1 : Number(monthText);
    if (isDate(year, month, Number(dayText))) return { year, month, day: Number(dayText) };
  }
  return undefined;
}

const part = String.raw`(?:\d+(?!\d)|M[a-m])`;
const datePattern = new RegExp(
  String.raw`^[ ,.]*${part}(?:[ ,.]*(?:[/-][ ,.]*)?${part})*[ ,.]*[/-]?[ ,.]*$`,
);

/** Some odd spellings get surprising dates from .NET, which we do not imitate. */
const oddSpelling = (text: string): Error =>
  unsupported(`reading a date that is written like '${text}'`);

export function readDate(text: string, dates: DateSettings): Reading | Failure {
  if (/[年月日時时]/.test(text)) throw oddSpelling(text);
  const encoded = encodeWords(text, dates);
  if (encoded instanceof Failure) return encoded;

  const reading: Reading = {};
  const time = [zoneAfterDate, ...timePatterns].map(pattern => pattern.exec(encoded)).find(Boolean);
  if (dates.DateSeparator === '.' && /^\d+\.\d/.test(time?.[0] ?? '')) throw oddSpelling(text);
  const isTimeValid = readTime(time?.groups ?? {}, reading);
  const before = encoded.slice(0, time?.index);
  const after = time ? encoded.slice(time.index + time[0].length) : '';
  if (time && /[/-][ ,]*$/.test(before)) return unrecognized(text);
  const rest = `${before} ${after}`.replace(/W([a-g])/, (_, day: string) => {
    reading.dayOfWeek = positionOf(day);
    return ' ';
  });
  if (/^[ ,.]*$/.test(rest) && reading.hour !== undefined) {
    return isTimeValid ? reading : unrecognized(text);
  }

  const parts = rest.match(/\d+|M[a-m]/g) ?? [];
  if (rest.includes('T') || parts.length === 0) return unrecognized(text);
  const isOdd =
    /[APZ+]|\.[/-]|M[a-m].* -\d/.test(rest) ||
    (parts.length > 3 && /\S .*-\d+ *$/.test(rest)) ||
    (time && (parts.length < 3 || (after !== '' && reading.offset !== undefined)));
  if (isOdd) throw oddSpelling(text);
  const date =
    isTimeValid && parts.length <= 3 && datePattern.test(rest) && readDayParts(parts, dates);
  return date ? { ...reading, ...date } : unrecognized(text);
}
