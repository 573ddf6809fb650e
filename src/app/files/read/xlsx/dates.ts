// A workbook stores a date as a serial number: the days since an epoch, with the time as a fraction.
// It has no zone, so all sums here are in UTC and the result is text without one.

/** Excel counts a 29 February 1900, which the calendar lacks, unless the workbook says otherwise. */
export type DateSystem = '1900-with-leap-day' | '1900' | '1904';

export const msPerDay = 86_400_000;

const epoch1900 = Date.UTC(1899, 11, 30);
const epoch1904 = Date.UTC(1904, 0, 1);
const leapDay = 60 * msPerDay;
const [firstTime, endOfTime] = [Date.parse('0001-01-01'), Date.UTC(10_000, 0, 1)];

/**
 * A serial number in milliseconds. One that is written with few digits gets its whole second,
 * unless its format shows parts of one.
 */
export function serialToMs(serial: string, splitsSeconds: boolean): number {
  const ms = Number(serial) * msPerDay;
  if (splitsSeconds) return Math.round(ms);
  const wholeSeconds = Math.round(ms / 1000) * 1000;
  const decimals = /\.(\d*)$/.exec(serial)?.[1].length ?? Infinity;
  return Math.abs(ms - wholeSeconds) <= msPerDay / 10 ** decimals ? wholeSeconds : Math.round(ms);
}

/** Whether it falls on the 0 January or the 29 February of Excel's 1900. */
export const isMissingDay = (ms: number, system: DateSystem): boolean =>
  system === '1900-with-leap-day' && [0, leapDay].some(day => ms >= day && ms < day + msPerDay);

function epochFor(ms: number, system: DateSystem): number {
  if (system === '1904') return epoch1904;
  // Excel has no negative dates. The programs that write them have no leap day in 1900.
  const isBeforeLeapDay = system === '1900-with-leap-day' && ms >= 0 && ms < leapDay;
  return isBeforeLeapDay ? epoch1900 + msPerDay : epoch1900;
}

/** `2025-03-01` or `2025-03-01 09:30:00`, if the year is from 1 to 9999. */
export function spellDate(ms: number, system: DateSystem): string | undefined {
  const time = epochFor(ms, system) + ms;
  if (!(time >= firstTime && time < endOfTime)) return undefined;
  const iso = new Date(time).toISOString();
  const day = iso.slice(0, 10);
  return ms % msPerDay === 0 ? day : `${day} ${iso.slice(11, ms % 1000 === 0 ? 19 : 23)}`;
}

/** `09:30:00`. The hours of a duration go on past 24. */
export function spellTime(ms: number): string {
  const size = Math.abs(ms);
  const hours = String(Math.floor(size / 3_600_000)).padStart(2, '0');
  const rest = new Date(size % 3_600_000).toISOString().slice(13, size % 1000 === 0 ? 19 : 23);
  return `${ms < 0 ? '-' : ''}${hours}${rest}`;
}

const isoDate = /^(\d{4}-\d\d-\d\d)(?:[T ](.+))?$/;
const isoTime = /^T?(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?$/;
const isoDuration = /^(-)?P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

const toMs = (hours = '0', minutes = '0', seconds = '0'): number =>
  Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);

/** The milliseconds of ISO 8601's `09:30:00` or `PT26H`. */
export function parseIsoTime(text: string): number | undefined {
  const time = isoTime.exec(text);
  if (time) return toMs(time[1], time[2], time[3]);
  const duration = isoDuration.exec(text);
  if (!duration) return undefined;
  const [, minus, days = '0', hours, minutes, seconds] = duration;
  return (minus ? -1 : 1) * (Number(days) * msPerDay + toMs(hours, minutes, seconds));
}

/** The milliseconds since the epoch of an ISO 8601 date, unless it names an offset from UTC. */
export function parseIsoDate(text: string, system: DateSystem): number | undefined {
  const [, day, time = '00:00'] = isoDate.exec(text) ?? [];
  const clock = Date.parse(day) + (parseIsoTime(time) ?? NaN);
  if (Number.isNaN(clock)) return undefined;
  return clock - epochFor(clock - epoch1900 - msPerDay, system);
}
