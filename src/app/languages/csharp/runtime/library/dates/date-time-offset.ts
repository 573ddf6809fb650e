import { argumentOutOfRange, badArgument } from '../../core/failures.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import * as calendar from './calendar.ts';
import { lastDay, ticksPerDay, ticksPerMinute, unixEpochDay } from './calendar.ts';
import { checkBetween } from './checks.ts';
import { cultureDataOf } from './date-format-info.ts';
import { DateTime, kinds, utcNow } from './date-time.ts';
import { formatDate } from './format-date.ts';
import { defineOrderedType, forwardProperties, OrderedValue } from './ordered-value.ts';
import { badFormat } from './patterns.ts';
import { TimeSpan } from './time-span.ts';

export const maxOffset = 14 * 60;

const epoch = DateTime.of(unixEpochDay);

function minutesOf({ Ticks }: TimeSpan): number {
  if (Ticks % BigInt(ticksPerMinute) !== 0n) {
    throw badArgument('Offset must be specified in whole minutes.', 'offset');
  }
  const minutes = Number(Ticks) / ticksPerMinute;
  if (Math.abs(minutes) <= maxOffset) return minutes;
  throw argumentOutOfRange('offset', 'Offset must be within plus or minus 14 hours.');
}

export class DateTimeOffset extends OrderedValue {
  /** As a clock at that offset shows it. */
  dateTime = new DateTime();
  /** In minutes. */
  offset = 0;

  static of(dateTime: DateTime, offset: number): DateTimeOffset {
    return new DateTimeOffset().#set(dateTime, offset);
  }

  #set({ dayNumber, time }: DateTime, offset: number): this {
    this.dateTime = DateTime.of(dayNumber, time);
    this.offset = offset;
    if (this.UtcDateTime.isInRange) return this;
    throw argumentOutOfRange(
      'offset',
      'The UTC time represented when the offset is applied must be between year 0 and 10,000.',
    );
  }

  override init(dateTime: DateTime, offset?: TimeSpan): this {
    if (!offset) return this.#set(dateTime, dateTime.offset);
    if (dateTime.Kind !== kinds.Unspecified && offset.TotalMinutes !== dateTime.offset) {
      const message =
        dateTime.Kind === kinds.Utc
          ? 'The UTC Offset for Utc DateTime instances must be 0.'
          : 'The UTC Offset of the local dateTime parameter does not match the offset argument.';
      throw badArgument(message, 'offset');
    }
    return this.#set(dateTime, minutesOf(offset));
  }

  /** The offset comes last. */
  initWithFields(year: number, month: number, day: number, ...rest: (number | TimeSpan)[]): this {
    const offset = rest.pop() as TimeSpan;
    return this.init(new DateTime().init(year, month, day, ...(rest as number[])), offset);
  }

  get Offset(): TimeSpan {
    return TimeSpan.of(BigInt(this.offset * ticksPerMinute));
  }

  get DateTime(): DateTime {
    return this.dateTime;
  }

  get UtcDateTime(): DateTime {
    const { dayNumber, time } = this.dateTime;
    return DateTime.of(dayNumber, time - this.offset * ticksPerMinute, kinds.Utc);
  }

  get LocalDateTime(): DateTime {
    return this.UtcDateTime.ToLocalTime();
  }

  #at(offset: number): DateTimeOffset {
    return DateTimeOffset.of(this.UtcDateTime.shifted(offset, kinds.Unspecified), offset);
  }

  ToOffset(offset: TimeSpan): DateTimeOffset {
    return this.#at(minutesOf(offset));
  }

  ToUniversalTime(): DateTimeOffset {
    return this.#at(0);
  }

  ToLocalTime(): DateTimeOffset {
    const { dayNumber, time } = this.UtcDateTime;
    return this.#at(calendar.localOffsetAt(dayNumber, time));
  }

  ToUnixTimeSeconds(): bigint {
    return this.UtcDateTime.Ticks / 10_000_000n - epoch.Ticks / 10_000_000n;
  }

  ToUnixTimeMilliseconds(): bigint {
    return this.UtcDateTime.Ticks / 10_000n - epoch.Ticks / 10_000n;
  }

  Subtract(value: DateTimeOffset | TimeSpan): DateTimeOffset | TimeSpan {
    if (value instanceof DateTimeOffset)
      return this.UtcDateTime.Subtract(value.UtcDateTime) as TimeSpan;
    return DateTimeOffset.of(this.dateTime.Subtract(value) as DateTime, this.offset);
  }

  CompareTo(other: DateTimeOffset): number {
    return this.UtcDateTime.CompareTo(other.UtcDateTime);
  }

  override GetHashCode(): number {
    return this.UtcDateTime.GetHashCode();
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    if (format === 'U') throw badFormat();
    const culture = cultureDataOf(provider);
    const { ShortDatePattern, LongTimePattern } = culture.dates;
    const date = ['r', 'R', 'u'].includes(format ?? '') ? this.UtcDateTime : this.dateTime;
    const pattern = format || `${ShortDatePattern} ${LongTimePattern} zzz`;
    return formatDate(date, { offset: () => this.offset, mark: 'offset' }, pattern, culture);
  }
}

forwardProperties(DateTimeOffset, [
  ...['Year', 'Month', 'Day', 'DayOfWeek', 'DayOfYear', 'Date', 'TimeOfDay'],
  ...['Hour', 'Minute', 'Second', 'Millisecond', 'Microsecond', 'Ticks'],
]);

for (const unit of [
  '',
  'Years',
  'Months',
  'Days',
  'Hours',
  'Minutes',
  'Seconds',
  'Milliseconds',
  'Ticks',
] as const) {
  Object.defineProperty(DateTimeOffset.prototype, `Add${unit}`, {
    value(this: DateTimeOffset, amount: never): DateTimeOffset {
      return DateTimeOffset.of(this.dateTime[`Add${unit}`](amount), this.offset);
    },
  });
}

const last = DateTime.of(lastDay, ticksPerDay - 1);

const fromUnixTime =
  (unit: bigint, paramName: string) =>
  (count: bigint): DateTimeOffset => {
    const [min, max] = [-epoch.Ticks / unit, (last.Ticks - epoch.Ticks) / unit];
    return DateTimeOffset.of(epoch.AddTicks(checkBetween(count, min, max, paramName) * unit), 0);
  };

export const dateTimeOffsetType = defineOrderedType('DateTimeOffset', DateTimeOffset, {
  MinValue: () => new DateTimeOffset(),
  MaxValue: () => DateTimeOffset.of(last, 0),
  UnixEpoch: () => DateTimeOffset.of(epoch, 0),
  UtcNow: () => DateTimeOffset.of(utcNow(), 0),
  Now: () => DateTimeOffset.of(utcNow(), 0).ToLocalTime(),
  FromUnixTimeSeconds: fromUnixTime(10_000_000n, 'seconds'),
  FromUnixTimeMilliseconds: fromUnixTime(10_000n, 'milliseconds'),
  op_Implicit: (dateTime: DateTime) => new DateTimeOffset().init(dateTime),
  op_Addition: ({ dateTime, offset }: DateTimeOffset, span: TimeSpan) =>
    DateTimeOffset.of(dateTime.AddTicks(span.Ticks, 't'), offset),
  op_Subtraction: (date: DateTimeOffset, value: DateTimeOffset | TimeSpan) => date.Subtract(value),
});
