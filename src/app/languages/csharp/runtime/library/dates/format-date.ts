import { type CultureData, invariantData } from '../globalization/culture-data.ts';
import { ticksPerSecond } from './calendar.ts';
import { badFormat, fractionText, pad, partsOf } from './patterns.ts';

/** What a format reads. */
export interface DateFields {
  readonly Year: number;
  readonly Month: number;
  readonly Day: number;
  readonly DayOfWeek: number;
  readonly Hour: number;
  readonly Minute: number;
  readonly Second: number;
  readonly time: number;
}

/** What `z` and `K` show. */
export interface Zone {
  /** In minutes. */
  offset(): number;
  mark: 'none' | 'Z' | 'offset';
}

const invariantPatterns: Record<string, string | undefined> = {
  o: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  u: "yyyy-MM-dd HH:mm:ss'Z'",
};

/** The custom pattern that a format stands for, and the culture that it is written in. */
export function expandFormat(format: string, culture: CultureData): [string, CultureData] {
  if (format.length > 1) return [format, culture];
  const invariant = invariantPatterns['OR'.includes(format) ? format.toLowerCase() : format];
  if (invariant) return [invariant, invariantData];
  const { dates } = culture;
  const patterns: Record<string, string | undefined> = {
    d: dates.ShortDatePattern,
    D: dates.LongDatePattern,
    f: `${dates.LongDatePattern} ${dates.ShortTimePattern}`,
    F: dates.FullDateTimePattern,
    g: `${dates.ShortDatePattern} ${dates.ShortTimePattern}`,
    G: `${dates.ShortDatePattern} ${dates.LongTimePattern}`,
    m: dates.MonthDayPattern,
    M: dates.MonthDayPattern,
    t: dates.ShortTimePattern,
    T: dates.LongTimePattern,
    U: dates.FullDateTimePattern,
    y: dates.YearMonthPattern,
    Y: dates.YearMonthPattern,
  };
  const pattern = patterns[format];
  if (!pattern) throw badFormat();
  return [pattern, culture];
}

export function offsetText(minutes: number, count = 3): string {
  const size = Math.abs(minutes);
  const hours = (minutes < 0 ? '-' : '+') + pad(Math.floor(size / 60), Math.min(count, 2));
  return count < 3 ? hours : `${hours}:${pad(size % 60, 2)}`;
}

export function formatDate(
  date: DateFields,
  zone: Zone,
  format: string,
  given: CultureData,
): string {
  const [pattern, { dates, era }] = expandFormat(format, given);
  const parts = partsOf(pattern);

  /** Some languages inflect the name of a month that stands with a day. */
  function monthNames(count: number): readonly string[] {
    const hasDay = parts.some(
      part => part.kind === 'field' && part.letter === 'd' && part.count <= 2,
    );
    if (count === 3)
      return hasDay ? dates.AbbreviatedMonthGenitiveNames : dates.AbbreviatedMonthNames;
    return hasDay ? dates.MonthGenitiveNames : dates.MonthNames;
  }

  function fieldText(letter: string, count: number): string {
    const short = (value: number): string => pad(value, Math.min(count, 2));
    switch (letter) {
      case 'y':
        return pad(count <= 2 ? date.Year % 100 : date.Year, count);
      case 'M':
        return count <= 2 ? short(date.Month) : monthNames(count)[date.Month - 1];
      case 'd':
        if (count <= 2) return short(date.Day);
        return (count === 3 ? dates.AbbreviatedDayNames : dates.DayNames)[date.DayOfWeek];
      case 'h':
        return short(date.Hour % 12 || 12);
      case 'H':
        return short(date.Hour);
      case 'm':
        return short(date.Minute);
      case 's':
        return short(date.Second);
      case 't':
        return (date.Hour < 12 ? dates.AMDesignator : dates.PMDesignator).slice(
          0,
          count === 1 ? 1 : undefined,
        );
      case 'g':
        return era;
      case 'z':
        return offsetText(zone.offset(), count);
      case 'K':
        return zone.mark === 'offset' ? offsetText(zone.offset()) : zone.mark === 'Z' ? 'Z' : '';
      case ':':
        return dates.TimeSeparator;
      case '/':
        return dates.DateSeparator;
      default:
        return fractionText(date.time % ticksPerSecond, letter, count);
    }
  }

  let result = '';
  for (const part of parts) {
    const text = part.kind === 'text' ? part.text : fieldText(part.letter, part.count);
    const isEmptyFraction = part.kind === 'field' && part.letter === 'F' && text === '';
    result = isEmptyFraction ? result.replace(/\.$/, '') : result + text;
  }
  return result;
}
