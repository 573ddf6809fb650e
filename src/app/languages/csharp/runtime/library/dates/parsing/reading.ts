// What both ways of reading a date find, and how that becomes a moment.
import { invariantData } from '../../globalization/culture-data.ts';
import { dayNumberOf, isDate, isTime, timeOf } from '../calendar.ts';
import { maxOffset } from '../date-time-offset.ts';
import { DateTime, utcNow } from '../date-time.ts';

export interface Reading {
  year?: number;
  month?: number;
  day?: number;
  dayOfWeek?: number;
  hour?: number;
  minute?: number;
  second?: number;
  /** In ticks. */
  fraction?: number;
  /** In minutes ahead of UTC. */
  offset?: number;
  /** The zone was written as `Z` or `GMT`. */
  isUtc?: boolean;
  /** The date and the time were joined by a `T`. */
  isIso?: boolean;
}

/** `DateTimeStyles`. */
export const styles = {
  leadingWhite: 1,
  trailingWhite: 2,
  innerWhite: 4,
  noCurrentDate: 8,
  adjustToUniversal: 16,
  assumeLocal: 32,
  assumeUniversal: 64,
  roundtripKind: 128,
};

/** Text that cannot be read. It is no `Error`, because `TryParse` should not pay for a stack. */
export class Failure {
  readonly message: string;
  readonly exceptionName: string;

  constructor(message: string, exceptionName = 'FormatException') {
    this.message = message;
    this.exceptionName = exceptionName;
  }
}

export const unrecognized = (text: string, typeName = 'DateTime', reason = ''): Failure =>
  new Failure(`String '${text}' was not recognized as a valid ${typeName}${reason}.`);

export const fullYear = (twoDigits: number): number => twoDigits + (twoDigits < 50 ? 2000 : 1900);

export const today = (): DateTime => utcNow().ToLocalTime().Date;

/** English names are understood in every culture. */
export const englishDates = invariantData.dates;

/** The date and time as they were written, before any zone is applied. */
export function clockTimeOf(text: string, reading: Reading, style: number): DateTime | Failure {
  const { month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = 0 } = reading;
  const hasDate = (reading.year ?? reading.month ?? reading.day) !== undefined;
  const defaultDate = (): DateTime => (style & styles.noCurrentDate ? new DateTime() : today());
  const year = reading.year ?? defaultDate().Year;
  if (!isDate(year, month, day) || !isTime(hour, minute, second)) {
    return new Failure(
      `The DateTime represented by the string '${text}' is not supported in calendar 'System.Globalization.GregorianCalendar'.`,
    );
  }
  const dayNumber = hasDate ? dayNumberOf(year, month, day) : defaultDate().dayNumber;
  const date = DateTime.of(dayNumber, timeOf(hour, minute, second) + fraction);
  if (!date.isInRange) return unrecognized(text);
  if ((reading.dayOfWeek ?? date.DayOfWeek) !== date.DayOfWeek) {
    return unrecognized(text, 'DateTime', ' because the day of week was incorrect');
  }
  if (Math.abs(reading.offset ?? 0) <= maxOffset) return date;
  return new Failure(
    `The time zone offset of string '${text}' must be within plus or minus 14 hours.`,
  );
}
