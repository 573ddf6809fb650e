// Days are counted from 1 January of the year 1. A time of day is a number of ticks, of 100 ns each.
import { argumentOutOfRange } from '../../core/failures.ts';

export const ticksPerMillisecond = 10_000;
export const ticksPerSecond = 1000 * ticksPerMillisecond;
export const ticksPerMinute = 60 * ticksPerSecond;
export const ticksPerHour = 60 * ticksPerMinute;
export const ticksPerDay = 24 * ticksPerHour;

export const lastDay = 3_652_058;
export const unixEpochDay = 719_162;

const daysBeforeMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : daysBeforeMonth[month] - daysBeforeMonth[month - 1];

const within = (value: number, min: number, max: number): boolean => value >= min && value <= max;

export const isDate = (year: number, month: number, day: number): boolean =>
  within(year, 1, 9999) && within(month, 1, 12) && within(day, 1, daysInMonth(year, month));

export const isTime = (hour: number, minute: number, second: number): boolean =>
  within(hour, 0, 23) && within(minute, 0, 59) && within(second, 0, 59);

export function dayNumberOf(year: number, month: number, day: number): number {
  if (!isDate(year, month, day)) {
    const message = 'Year, Month, and Day parameters describe an un-representable DateTime.';
    throw argumentOutOfRange(null, message);
  }
  const years = year - 1;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const thisLeapDay = month > 2 && isLeapYear(year) ? 1 : 0;
  return years * 365 + leapDays + daysBeforeMonth[month - 1] + thisLeapDay + day - 1;
}

export function timeOf(
  hour: number,
  minute: number,
  second = 0,
  millisecond = 0,
  microsecond = 0,
): number {
  if (!within(millisecond, 0, 999) || !within(microsecond, 0, 999)) {
    const paramName = within(millisecond, 0, 999) ? 'microsecond' : 'millisecond';
    throw argumentOutOfRange(paramName, 'Valid values are between 0 and 999, inclusive.');
  }
  if (!isTime(hour, minute, second)) {
    const message = 'Hour, Minute, and Second parameters describe an un-representable DateTime.';
    throw argumentOutOfRange(null, message);
  }
  const seconds = hour * 3600 + minute * 60 + second;
  return seconds * ticksPerSecond + millisecond * ticksPerMillisecond + microsecond * 10;
}

/** The year, month and day, in the bits of one number so that nothing is allocated. */
function packedDateOf(dayNumber: number): number {
  // Years that start in March end with their leap day, which makes the divisions simple.
  const quarterDays = 4 * (dayNumber + 306) + 3;
  const century = (quarterDays / 146_097) | 0;
  const inCentury = (quarterDays % 146_097) | 3;
  const dayOfYear = (inCentury % 1461) >> 2;
  const monthsSinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * monthsSinceMarch + 2) / 5) | 0) + 1;
  const year = century * 100 + ((inCentury / 1461) | 0) + (monthsSinceMarch >= 10 ? 1 : 0);
  return (year << 9) | ((((monthsSinceMarch + 2) % 12) + 1) << 5) | day;
}

export const yearOf = (dayNumber: number): number => packedDateOf(dayNumber) >> 9;
export const monthOf = (dayNumber: number): number => (packedDateOf(dayNumber) >> 5) & 15;
export const dayOfMonthOf = (dayNumber: number): number => packedDateOf(dayNumber) & 31;

const millisecondsPerDay = ticksPerDay / ticksPerMillisecond;

/** The browser's offset from UTC, in minutes, at a time in UTC. */
export function localOffsetAt(dayNumber: number, time: number): number {
  const milliseconds = (dayNumber - unixEpochDay) * millisecondsPerDay + time / ticksPerMillisecond;
  return 0 - Math.round(new Date(milliseconds).getTimezoneOffset());
}

/** The same for a local time. One that is skipped or repeated is taken as standard time, as in .NET. */
export function localOffsetFor(dayNumber: number, time: number): number {
  const nearby = [localOffsetAt(dayNumber - 1, time), localOffsetAt(dayNumber + 1, time)];
  const fitting = nearby.filter(
    offset => localOffsetAt(dayNumber, time - offset * ticksPerMinute) === offset,
  );
  return Math.min(...(fitting.length > 0 ? fitting : nearby));
}
