import { argumentOutOfRange, badArgument, overflow } from '../../core/failures.ts';
import type { FormatProvider } from '../../core/type-spec.ts';
import { longType } from '../numbers/types.ts';
import {
  ticksPerDay,
  ticksPerHour,
  ticksPerMillisecond,
  ticksPerMinute,
  ticksPerSecond,
} from './calendar.ts';
import { formatTimeSpan } from './format-time-span.ts';
import { defineOrderedType, OrderedValue } from './ordered-value.ts';

const maxTicks = 2n ** 63n - 1n;
const minTicks = -(2n ** 63n);
const tooLong = 'TimeSpan overflowed because the duration is too long.';

/** From days down to microseconds. */
const units = [ticksPerDay, ticksPerHour, ticksPerMinute, ticksPerSecond, ticksPerMillisecond, 10];

/** `parts` count `units[firstUnit]` and the units after it. */
function sumOfParts(firstUnit: number, parts: (number | bigint)[]): bigint {
  const ticks = parts.reduce<bigint>(
    (sum, part, index) => sum + BigInt(part) * BigInt(units[firstUnit + index]),
    0n,
  );
  if (ticks > maxTicks || ticks < minTicks) throw argumentOutOfRange(null, tooLong);
  return ticks;
}

function checkIsNumber(value: number, paramName: string | null = null): void {
  if (!Number.isNaN(value)) return;
  throw badArgument('TimeSpan does not accept floating point Not-a-Number values.', paramName);
}

function fromDoubleTicks(ticks: number): TimeSpan {
  if (!(Math.abs(ticks) <= 2 ** 63)) throw overflow(tooLong);
  return TimeSpan.of(ticks === 2 ** 63 ? maxTicks : BigInt(Math.trunc(ticks)));
}

const roundToEven = (value: number): number =>
  Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);

export class TimeSpan extends OrderedValue {
  Ticks = 0n;

  static of(ticks: bigint): TimeSpan {
    if (ticks > maxTicks || ticks < minTicks) throw overflow(tooLong);
    const span = new TimeSpan();
    span.Ticks = ticks;
    return span;
  }

  override init(...parts: (number | bigint)[]): this {
    this.Ticks =
      parts.length === 1 ? BigInt(parts[0]) : sumOfParts(parts.length === 3 ? 1 : 0, parts);
    return this;
  }

  get Days(): number {
    return this.#whole(ticksPerDay, 2 ** 31);
  }

  get Hours(): number {
    return this.#whole(ticksPerHour, 24);
  }

  get Minutes(): number {
    return this.#whole(ticksPerMinute, 60);
  }

  get Seconds(): number {
    return this.#whole(ticksPerSecond, 60);
  }

  get Milliseconds(): number {
    return this.#whole(ticksPerMillisecond, 1000);
  }

  get Microseconds(): number {
    return this.#whole(10, 1000);
  }

  #whole(unit: number, limit: number): number {
    return Number((this.Ticks / BigInt(unit)) % BigInt(limit));
  }

  get TotalDays(): number {
    return Number(this.Ticks) / ticksPerDay;
  }

  get TotalHours(): number {
    return Number(this.Ticks) / ticksPerHour;
  }

  get TotalMinutes(): number {
    return Number(this.Ticks) / ticksPerMinute;
  }

  get TotalSeconds(): number {
    return Number(this.Ticks) / ticksPerSecond;
  }

  get TotalMilliseconds(): number {
    const limit = 922_337_203_685_477;
    return Math.max(-limit, Math.min(limit, Number(this.Ticks) / ticksPerMillisecond));
  }

  get TotalMicroseconds(): number {
    return Number(this.Ticks) / 10;
  }

  get TotalNanoseconds(): number {
    return Number(this.Ticks) * 100;
  }

  Add(other: TimeSpan): TimeSpan {
    return TimeSpan.of(this.Ticks + other.Ticks);
  }

  Subtract(other: TimeSpan): TimeSpan {
    return TimeSpan.of(this.Ticks - other.Ticks);
  }

  Multiply(factor: number): TimeSpan {
    checkIsNumber(factor, 'factor');
    return fromDoubleTicks(roundToEven(Number(this.Ticks) * factor));
  }

  Divide(divisor: number | TimeSpan): TimeSpan | number {
    if (divisor instanceof TimeSpan) return Number(this.Ticks) / Number(divisor.Ticks);
    checkIsNumber(divisor, 'divisor');
    return fromDoubleTicks(roundToEven(Number(this.Ticks) / divisor));
  }

  Negate(): TimeSpan {
    if (this.Ticks !== minTicks) return TimeSpan.of(-this.Ticks);
    throw overflow('Negating the minimum value of a twos complement number is invalid.');
  }

  Duration(): TimeSpan {
    if (this.Ticks !== minTicks) return this.Ticks < 0n ? this.Negate() : this;
    throw overflow(
      'The duration cannot be returned for TimeSpan.MinValue because the absolute value of TimeSpan.MinValue exceeds the value of TimeSpan.MaxValue.',
    );
  }

  CompareTo(other: TimeSpan): number {
    return this.Ticks < other.Ticks ? -1 : this.Ticks > other.Ticks ? 1 : 0;
  }

  override GetHashCode(): number {
    return longType.hash(this.Ticks);
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    return formatTimeSpan(this.Ticks, format, provider);
  }
}

const factories = ['Days', 'Hours', 'Minutes', 'Seconds', 'Milliseconds', 'Microseconds'].flatMap(
  (name, unit) =>
    Object.entries({
      [`From${name}`](value: number): TimeSpan {
        checkIsNumber(value);
        return fromDoubleTicks(value * units[unit]);
      },
      [`FromWhole${name}`]: (...parts: (number | bigint)[]) => TimeSpan.of(sumOfParts(unit, parts)),
    }),
);

export const timeSpanType = defineOrderedType('TimeSpan', TimeSpan, {
  ...Object.fromEntries(factories),
  Zero: () => new TimeSpan(),
  MinValue: () => TimeSpan.of(minTicks),
  MaxValue: () => TimeSpan.of(maxTicks),
  FromTicks: TimeSpan.of,
  op_Addition: (first: TimeSpan, second: TimeSpan) => first.Add(second),
  op_Subtraction: (first: TimeSpan, second: TimeSpan) => first.Subtract(second),
  op_UnaryNegation: (span: TimeSpan) => span.Negate(),
  op_UnaryPlus: (span: TimeSpan) => span,
  op_Multiply: (first: TimeSpan | number, second: TimeSpan | number) =>
    first instanceof TimeSpan
      ? first.Multiply(second as number)
      : (second as TimeSpan).Multiply(first),
  op_Division: (span: TimeSpan, divisor: TimeSpan | number) => span.Divide(divisor),
});
