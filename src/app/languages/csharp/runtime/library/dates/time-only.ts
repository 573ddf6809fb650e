import { argumentOutOfRange } from '../../core/failures.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import { invariantCulture } from '../globalization/culture.ts';
import { ticksPerDay, ticksPerHour, ticksPerMinute, timeOf } from './calendar.ts';
import { DateTime } from './date-time.ts';
import { defineOrderedType, forwardProperties, OrderedValue } from './ordered-value.ts';
import { checkPartialFormat } from './patterns.ts';
import type { TimeSpan } from './time-span.ts';

export const timeOnlyPatterns: Record<string, string | undefined> = {
  o: 'HH:mm:ss.fffffff',
  r: 'HH:mm:ss',
};

export class TimeOnly extends OrderedValue {
  time = 0;

  /** It goes round at midnight. */
  static of(time: number): TimeOnly {
    const result = new TimeOnly();
    result.time = ((time % ticksPerDay) + ticksPerDay) % ticksPerDay;
    return result;
  }

  override init(hour: number, minute: number, second?: number, millisecond?: number): this {
    this.time = timeOf(hour, minute, second, millisecond);
    return this;
  }

  initWithTicks(ticks: bigint): this {
    if (ticks < 0 || ticks >= ticksPerDay) {
      // The doubled word is .NET's.
      throw argumentOutOfRange('ticks', 'Ticks must be between 0 and and TimeOnly.MaxValue.Ticks.');
    }
    this.time = Number(ticks);
    return this;
  }

  get dateTime(): DateTime {
    return DateTime.of(0, this.time);
  }

  Add({ Ticks }: TimeSpan): TimeOnly {
    return TimeOnly.of(this.time + Number(Ticks % BigInt(ticksPerDay)));
  }

  AddHours(value: number): TimeOnly {
    return TimeOnly.of(this.time + (Math.trunc(value * ticksPerHour) % ticksPerDay || 0));
  }

  AddMinutes(value: number): TimeOnly {
    return TimeOnly.of(this.time + (Math.trunc(value * ticksPerMinute) % ticksPerDay || 0));
  }

  IsBetween(start: TimeOnly, end: TimeOnly): boolean {
    return TimeOnly.of(this.time - start.time).time < TimeOnly.of(end.time - start.time).time;
  }

  ToTimeSpan(): TimeSpan {
    return this.dateTime.TimeOfDay;
  }

  CompareTo(other: TimeOnly): number {
    return Math.sign(this.time - other.time);
  }

  override GetHashCode(): number {
    return this.dateTime.GetHashCode();
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    const invariant = format?.length === 1 && timeOnlyPatterns[format.toLowerCase()];
    if (invariant) return this.dateTime.ToFormattedString(invariant, invariantCulture);
    return this.dateTime.ToFormattedString(
      checkPartialFormat(format || 't', 'tT', 'dMy/z'),
      provider,
    );
  }

  ToShortTimeString(): string {
    return this.ToFormattedString('t');
  }

  ToLongTimeString(): string {
    return this.ToFormattedString('T');
  }
}

forwardProperties(TimeOnly, ['Hour', 'Minute', 'Second', 'Millisecond', 'Microsecond', 'Ticks']);

export const timeOnlyType = defineOrderedType('TimeOnly', TimeOnly, {
  MinValue: () => new TimeOnly(),
  MaxValue: () => TimeOnly.of(-1),
  FromDateTime: ({ time }: DateTime) => TimeOnly.of(time),
  FromTimeSpan: ({ Ticks }: TimeSpan) => new TimeOnly().initWithTicks(Ticks),
  op_Subtraction: (end: TimeOnly, start: TimeOnly) =>
    TimeOnly.of(end.time - start.time).ToTimeSpan(),
});
