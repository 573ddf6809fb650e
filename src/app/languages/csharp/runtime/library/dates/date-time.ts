import { argumentOutOfRange, badArgument } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import { defineLibraryEnum } from '../enums.ts';
import { invariantData } from '../globalization/culture-data.ts';
import * as calendar from './calendar.ts';
import { lastDay, ticksPerDay, ticksPerMinute, unixEpochDay } from './calendar.ts';
import { outOfRange, unrepresentable } from './checks.ts';
import { cultureDataOf } from './date-format-info.ts';
import { formatDate, type Zone } from './format-date.ts';
import { defineOrderedType, OrderedValue } from './ordered-value.ts';
import { TimeSpan } from './time-span.ts';

/** `DateTimeKind`. */
export const kinds = { Unspecified: 0, Utc: 1, Local: 2 };

defineLibraryEnum('System.DateTimeKind', Object.keys(kinds));
defineLibraryEnum('System.DayOfWeek', invariantData.dates.DayNames);

const bigTicksPerDay = BigInt(ticksPerDay);
const maxTicks = BigInt(lastDay + 1) * bigTicksPerDay - 1n;

function checkKind(kind: number): number {
  if (kind >= 0 && kind <= kinds.Local) return kind;
  throw badArgument('Invalid DateTimeKind value.', 'kind');
}

/** The ticks are held as two numbers, since a bigint would make sorting and grouping slow. */
export class DateTime extends OrderedValue {
  dayNumber = 0;
  time = 0;
  Kind = kinds.Unspecified;
  /** Of a local time that was made from UTC. In the hour that clocks repeat, nothing else tells. */
  declare knownOffset?: number;

  /** `time` may be negative, or longer than a day. */
  static of(dayNumber: number, time = 0, kind = kinds.Unspecified): DateTime {
    const days = Math.floor(time / ticksPerDay);
    const date = new DateTime();
    date.dayNumber = dayNumber + days;
    date.time = time - days * ticksPerDay;
    date.Kind = kind;
    return date;
  }

  static fromLocalFields(date: Date): DateTime {
    return new DateTime().init(
      date.getFullYear(),
      date.getMonth() + 1,
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
      date.getMilliseconds(),
    );
  }

  override init(year: number, month: number, day: number, ...time: number[]): this {
    this.dayNumber = calendar.dayNumberOf(year, month, day);
    if (time.length > 0) this.time = calendar.timeOf(time[0], time[1], time[2], time[3], time[4]);
    return this;
  }

  /** The kind comes last. */
  initWithKind(year: number, month: number, day: number, ...time: number[]): this {
    this.Kind = checkKind(time.pop() as number);
    return this.init(year, month, day, ...time);
  }

  initWithTicks(ticks: bigint, kind = kinds.Unspecified): this {
    if (ticks < 0n || ticks > maxTicks) {
      const message = 'Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.';
      throw argumentOutOfRange('ticks', message);
    }
    this.dayNumber = Number(ticks / bigTicksPerDay);
    this.time = Number(ticks % bigTicksPerDay);
    this.Kind = checkKind(kind);
    return this;
  }

  initWithParts(date: { DayNumber: number }, { time }: { time: number }): this {
    this.dayNumber = date.DayNumber;
    this.time = time;
    return this;
  }

  get isInRange(): boolean {
    return this.dayNumber >= 0 && this.dayNumber <= lastDay;
  }

  get Year(): number {
    return calendar.yearOf(this.dayNumber);
  }

  get Month(): number {
    return calendar.monthOf(this.dayNumber);
  }

  get Day(): number {
    return calendar.dayOfMonthOf(this.dayNumber);
  }

  get DayOfWeek(): number {
    return (this.dayNumber + 1) % 7;
  }

  get DayOfYear(): number {
    return this.dayNumber - calendar.dayNumberOf(this.Year, 1, 1) + 1;
  }

  get Hour(): number {
    return Math.floor(this.time / calendar.ticksPerHour);
  }

  get Minute(): number {
    return Math.floor(this.time / ticksPerMinute) % 60;
  }

  get Second(): number {
    return Math.floor(this.time / calendar.ticksPerSecond) % 60;
  }

  get Millisecond(): number {
    return Math.floor(this.time / calendar.ticksPerMillisecond) % 1000;
  }

  get Microsecond(): number {
    return Math.floor(this.time / 10) % 1000;
  }

  get Ticks(): bigint {
    return BigInt(this.dayNumber) * bigTicksPerDay + BigInt(this.time);
  }

  get Date(): DateTime {
    return DateTime.of(this.dayNumber, 0, this.Kind);
  }

  get TimeOfDay(): TimeSpan {
    return TimeSpan.of(BigInt(this.time));
  }

  AddTicks(ticks: bigint, paramName = 'value'): DateTime {
    const days = Number(ticks / bigTicksPerDay);
    const time = this.time + Number(ticks % bigTicksPerDay);
    const sum = DateTime.of(this.dayNumber + days, time, this.Kind);
    if (!sum.isInRange) throw unrepresentable(paramName);
    return sum;
  }

  Add(span: TimeSpan): DateTime {
    return this.AddTicks(span.Ticks);
  }

  #addUnits(value: number, unit: number): DateTime {
    if (Math.abs(value) > Math.floor(Number(maxTicks) / unit)) {
      throw argumentOutOfRange('value', 'Value to add was out of range.');
    }
    if (Number.isNaN(value)) return this;
    const whole = Math.trunc(value);
    return this.AddTicks(BigInt(whole) * BigInt(unit) + BigInt(Math.trunc((value - whole) * unit)));
  }

  AddDays(value: number): DateTime {
    return this.#addUnits(value, ticksPerDay);
  }

  AddHours(value: number): DateTime {
    return this.#addUnits(value, calendar.ticksPerHour);
  }

  AddMinutes(value: number): DateTime {
    return this.#addUnits(value, ticksPerMinute);
  }

  AddSeconds(value: number): DateTime {
    return this.#addUnits(value, calendar.ticksPerSecond);
  }

  AddMilliseconds(value: number): DateTime {
    return this.#addUnits(value, calendar.ticksPerMillisecond);
  }

  AddMonths(months: number, paramName = 'months'): DateTime {
    if (Math.abs(months) > 120_000) {
      throw argumentOutOfRange('months', 'Months value must be between +/-120000.');
    }
    const total = this.Year * 12 + this.Month - 1 + months;
    const [year, month] = [Math.floor(total / 12), (total % 12) + 1];
    if (year < 1 || year > 9999) throw unrepresentable(paramName);
    const day = Math.min(this.Day, calendar.daysInMonth(year, month));
    return DateTime.of(calendar.dayNumberOf(year, month, day), this.time, this.Kind);
  }

  AddYears(value: number): DateTime {
    if (Math.abs(value) <= 10_000) return this.AddMonths(value * 12, 'value');
    throw argumentOutOfRange('value', 'Years value must be between +/-10000.');
  }

  Subtract(value: DateTime | TimeSpan, paramName = 'value'): DateTime | TimeSpan {
    if (value instanceof TimeSpan) return this.AddTicks(-value.Ticks, paramName);
    return TimeSpan.of(this.Ticks - value.Ticks);
  }

  /** Minutes ahead of UTC. A time of no stated kind is taken as local. */
  get offset(): number {
    if (this.Kind === kinds.Utc) return 0;
    return this.knownOffset ?? calendar.localOffsetFor(this.dayNumber, this.time);
  }

  /** It stops at the ends of the range. */
  shifted(minutes: number, kind: number): DateTime {
    const date = DateTime.of(this.dayNumber, this.time + minutes * ticksPerMinute, kind);
    if (date.isInRange) return date;
    return minutes < 0 ? DateTime.of(0, 0, kind) : DateTime.of(lastDay, ticksPerDay - 1, kind);
  }

  ToUniversalTime(): DateTime {
    return this.shifted(-this.offset, kinds.Utc);
  }

  ToLocalTime(): DateTime {
    if (this.Kind === kinds.Local) return this;
    const knownOffset = calendar.localOffsetAt(this.dayNumber, this.time);
    return Object.assign(this.shifted(knownOffset, kinds.Local), { knownOffset });
  }

  CompareTo(other: DateTime): number {
    return Math.sign(this.dayNumber - other.dayNumber || this.time - other.time);
  }

  /** .NET's own: the two halves of the ticks, combined. */
  override GetHashCode(): number {
    const low = this.dayNumber * (ticksPerDay % 2 ** 32) + this.time;
    return low ^ (this.dayNumber * Math.floor(ticksPerDay / 2 ** 32) + Math.floor(low / 2 ** 32));
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    const date = format === 'U' ? this.ToUniversalTime() : this;
    const mark = (['none', 'Z', 'offset'] as const)[this.Kind];
    const zone: Zone = { offset: () => this.offset, mark };
    return formatDate(date, zone, format || 'G', cultureDataOf(provider));
  }

  ToShortDateString(): string {
    return this.ToFormattedString('d');
  }

  ToLongDateString(): string {
    return this.ToFormattedString('D');
  }

  ToShortTimeString(): string {
    return this.ToFormattedString('t');
  }

  ToLongTimeString(): string {
    return this.ToFormattedString('T');
  }
}

export function utcNow(): DateTime {
  const now = host().now();
  const days = Math.floor(now / 86_400_000);
  const time = Math.floor((now - days * 86_400_000) * calendar.ticksPerMillisecond);
  return DateTime.of(unixEpochDay + days, time, kinds.Utc);
}

function checkYear(year: number): number {
  if (year >= 1 && year <= 9999) return year;
  throw argumentOutOfRange('year', 'Year must be between 1 and 9999.');
}

export const dateTimeType = defineOrderedType('DateTime', DateTime, {
  MinValue: () => new DateTime(),
  MaxValue: () => DateTime.of(lastDay, ticksPerDay - 1),
  UnixEpoch: () => DateTime.of(unixEpochDay, 0, kinds.Utc),
  UtcNow: utcNow,
  Now: () => utcNow().ToLocalTime(),
  Today: () => utcNow().ToLocalTime().Date,
  IsLeapYear: (year: number) => calendar.isLeapYear(checkYear(year)),
  DaysInMonth(year: number, month: number): number {
    if (month >= 1 && month <= 12) return calendar.daysInMonth(checkYear(year), month);
    throw outOfRange('month', month, 'Month must be between one and twelve.');
  },
  SpecifyKind: (date: DateTime, kind: number) =>
    DateTime.of(date.dayNumber, date.time, checkKind(kind)),
  op_Addition: (date: DateTime, span: TimeSpan) => date.AddTicks(span.Ticks, 't'),
  op_Subtraction: (date: DateTime, value: DateTime | TimeSpan) => date.Subtract(value, 't'),
});
