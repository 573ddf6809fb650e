import { unsupported } from '../../../core/failures.ts';
import type { CultureData } from '../../globalization/culture-data.ts';
import { expandFormat } from '../format-date.ts';
import { fractionTicks, partsOf } from '../patterns.ts';
import { Failure, fullYear, type Reading, styles, unrecognized } from './reading.ts';

type Field =
  'year' | 'month' | 'day' | 'dayOfWeek' | 'hour' | 'minute' | 'second' | 'fraction' | 'offset';

class ExactReader {
  readonly reading: Reading = {};
  rest: string;
  isTwelveHour = false;
  /** 0 for AM, 1 for PM. */
  half: number | undefined;
  /** The letter of a field that came twice, with two values. */
  conflict: string | undefined;
  readonly #culture: CultureData;

  constructor(text: string, culture: CultureData) {
    this.rest = text;
    this.#culture = culture;
  }

  take(pattern: RegExp): string[] | undefined {
    const match = pattern.exec(this.rest) ?? undefined;
    this.rest = this.rest.slice(match?.[0].length ?? 0);
    return match;
  }

  takeText(text: string): boolean {
    if (!this.rest.startsWith(text)) return false;
    this.rest = this.rest.slice(text.length);
    return true;
  }

  /** The position, in its list, of the longest name that comes next. */
  #takeName(...lists: (readonly string[])[]): number | undefined {
    const [found] = lists
      .flatMap(names => [...names.entries()])
      .filter(
        ([, name]) => name && this.rest.slice(0, name.length).toLowerCase() === name.toLowerCase(),
      )
      .sort(([, a], [, b]) => b.length - a.length);
    this.rest = this.rest.slice(found?.[1].length ?? 0);
    return found?.[0];
  }

  #takeNumber(count: number): number | undefined {
    const digits = this.take(count === 1 ? /^\d\d?/ : new RegExp(`^\\d{${count}}`));
    return digits && Number(digits[0]);
  }

  #takeOffset(count: number): number | undefined {
    const match = this.take(
      [/^([+-])(\d\d?)/, /^([+-])(\d\d)/, /^([+-])(\d\d?):?([0-5]\d)/][Math.min(count, 3) - 1],
    );
    if (!match) return undefined;
    const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
    return match[1] === '-' ? 0 - minutes : minutes;
  }

  takeUtcMark(pattern: RegExp): boolean {
    if (!this.take(pattern)) return false;
    Object.assign(this.reading, { offset: 0, isUtc: true });
    return true;
  }

  readField(letter: string, count: number): boolean {
    const { dates } = this.#culture;
    const set = (field: Field, value: number | undefined): boolean => {
      if (value !== undefined && (this.reading[field] ??= value) !== value) this.conflict = letter;
      return value !== undefined && !this.conflict;
    };
    const short = (): number | undefined => this.#takeNumber(Math.min(count, 2));
    switch (letter) {
      case 'y': {
        const year = this.#takeNumber(count);
        return set('year', year !== undefined && count <= 2 ? fullYear(year) : year);
      }
      case 'M': {
        if (count <= 2) return set('month', short());
        const prefix = count === 3 ? 'Abbreviated' : '';
        const index = this.#takeName(
          dates[`${prefix}MonthNames`],
          dates[`${prefix}MonthGenitiveNames`],
        );
        return index !== undefined && set('month', index + 1);
      }
      case 'd':
        if (count <= 2) return set('day', short());
        return set(
          'dayOfWeek',
          this.#takeName(count === 3 ? dates.AbbreviatedDayNames : dates.DayNames),
        );
      case 'h':
      case 'H':
        this.isTwelveHour ||= letter === 'h';
        return set('hour', short());
      case 'm':
        return set('minute', short());
      case 's':
        return set('second', short());
      case 'f':
      case 'F': {
        const digits =
          count <= 7 && this.take(new RegExp(`^\\d{${letter === 'f' ? count : 0},${count}}`));
        return Boolean(digits) && set('fraction', fractionTicks((digits as string[])[0]));
      }
      case 't': {
        const names = [dates.AMDesignator, dates.PMDesignator];
        this.half = this.#takeName(count === 1 ? names.map(name => name[0]) : names);
        return this.half !== undefined;
      }
      case 'z':
        return set('offset', this.#takeOffset(count));
      case 'K':
        return (
          this.takeUtcMark(/^Z/) || !/^[+-]/.test(this.rest) || set('offset', this.#takeOffset(3))
        );
      case ':':
        return this.takeText(dates.TimeSeparator);
      case '/':
        return this.takeText(dates.DateSeparator);
      default:
        throw unsupported('reading the era of a date');
    }
  }

  /** False if the hour and the half of the day disagree. */
  applyHalf(): boolean {
    const { reading, half } = this;
    const { hour = 0 } = reading;
    if (!this.isTwelveHour) return half === undefined || half === Number(hour >= 12);
    reading.hour = (hour % 12) + (half ?? 0) * 12;
    return hour <= 12;
  }
}

export function readExactDate(
  text: string,
  format: string,
  given: CultureData,
  style: number,
): Reading | Failure {
  if (text === '') return unrecognized(text);
  if (format === '') return new Failure("Format specifier '' was invalid.");
  if (format === 'U') throw unsupported('reading a date in the format "U"');
  const [pattern, culture] = expandFormat(format, given);
  const reader = new ExactReader(style & styles.trailingWhite ? text.trimEnd() : text, culture);
  const allowsSpace = (style & styles.innerWhite) !== 0;
  if (style & styles.leadingWhite) reader.take(/^\s+/);

  const parts = partsOf(pattern.replace(/(?<![\\'])GMT(?!')/, 'Z'));
  for (const [index, part] of parts.entries()) {
    if (allowsSpace) reader.take(/^\s+/);
    const next = parts[index + 1];
    let matches: boolean;
    if (part.kind === 'field') matches = reader.readField(part.letter, part.count);
    else if (allowsSpace && part.text.trim() === '') matches = true;
    else if (part.isQuoted) matches = reader.takeText(allowsSpace ? part.text.trim() : part.text);
    else if (part.text === 'Z') matches = reader.takeUtcMark(/^(Z|GMT)/i);
    else if (part.text === ' ') matches = reader.take(/^[ \u00a0\u202f]/) !== undefined;
    else
      matches =
        reader.takeText(part.text) ||
        (part.text === '.' && next?.kind === 'field' && next.letter === 'F');
    if (reader.conflict) {
      return new Failure(
        `DateTime pattern '${reader.conflict}' appears more than once with different values.`,
      );
    }
    if (!matches) return unrecognized(text);
  }
  return reader.rest === '' && reader.applyHalf() ? reader.reading : unrecognized(text);
}
