import { argumentOutOfRange } from '../../core/failures.ts';
import type { Reference } from '../../core/reference.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import { invariantCulture } from '../globalization/culture.ts';
import { dayNumberOf, lastDay } from './calendar.ts';
import { outOfRange } from './checks.ts';
import { DateTime } from './date-time.ts';
import { defineOrderedType, forwardProperties, OrderedValue } from './ordered-value.ts';
import { checkPartialFormat } from './patterns.ts';

export const dateOnlyPatterns: Record<string, string | undefined> = {
  o: 'yyyy-MM-dd',
  r: 'ddd, dd MMM yyyy',
};

export class DateOnly extends OrderedValue {
  DayNumber = 0;

  static of(dayNumber: number): DateOnly {
    const date = new DateOnly();
    date.DayNumber = dayNumber;
    return date;
  }

  override init(year: number, month: number, day: number): this {
    this.DayNumber = dayNumberOf(year, month, day);
    return this;
  }

  get dateTime(): DateTime {
    return DateTime.of(this.DayNumber);
  }

  AddDays(value: number): DateOnly {
    const dayNumber = this.DayNumber + value;
    if (dayNumber >= 0 && dayNumber <= lastDay) return DateOnly.of(dayNumber);
    throw argumentOutOfRange('value', 'Value to add was out of range.');
  }

  AddMonths(value: number): DateOnly {
    return DateOnly.of(this.dateTime.AddMonths(value).dayNumber);
  }

  AddYears(value: number): DateOnly {
    return DateOnly.of(this.dateTime.AddYears(value).dayNumber);
  }

  ToDateTime({ time }: { time: number }, kind?: number): DateTime {
    return DateTime.of(this.DayNumber, time, kind);
  }

  Deconstruct(year: Reference, month: Reference, day: Reference): void {
    const { Year, Month, Day } = this.dateTime;
    [year.value, month.value, day.value] = [Year, Month, Day];
  }

  CompareTo(other: DateOnly): number {
    return Math.sign(this.DayNumber - other.DayNumber);
  }

  override GetHashCode(): number {
    return this.DayNumber;
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    const invariant = format?.length === 1 && dateOnlyPatterns[format.toLowerCase()];
    if (invariant) return this.dateTime.ToFormattedString(invariant, invariantCulture);
    const checked = checkPartialFormat(format || 'd', 'dDmMyY', ':tfFhHmszK');
    return this.dateTime.ToFormattedString(checked, provider);
  }

  ToShortDateString(): string {
    return this.ToFormattedString('d');
  }

  ToLongDateString(): string {
    return this.ToFormattedString('D');
  }
}

forwardProperties(DateOnly, ['Year', 'Month', 'Day', 'DayOfWeek', 'DayOfYear']);

export const dateOnlyType = defineOrderedType('DateOnly', DateOnly, {
  MinValue: () => new DateOnly(),
  MaxValue: () => DateOnly.of(lastDay),
  FromDateTime: ({ dayNumber }: DateTime) => DateOnly.of(dayNumber),
  FromDayNumber(dayNumber: number): DateOnly {
    if (dayNumber >= 0 && dayNumber <= lastDay) return DateOnly.of(dayNumber);
    const message = 'Day number must be between 0 and DateOnly.MaxValue.DayNumber.';
    throw outOfRange('dayNumber', dayNumber, message);
  },
});
