// A `Date` is an instant, and is always written as the local clock reads at that instant.

const minuteMs = 60_000;

/** The time whose UTC fields read as the local clock does at `time`. */
export function wallClock(time: number): number {
  const date = new Date(time);
  const clock = new Date(time);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
}

/** Such as `2025-01-31T19:00:00.000`. At the very ends of a `Date`'s range there is none. */
function localIso(time: number): string | undefined {
  const clock = wallClock(time);
  return Number.isNaN(clock) ? undefined : new Date(clock).toISOString().slice(0, -1);
}

/** Such as `-05:00`. Empty for an offset with seconds, as before 1900, which ISO 8601 lacks. */
function offsetText(time: number): string {
  const offset = wallClock(time) - time;
  if (offset % minuteMs !== 0) return '';
  if (offset === 0) return 'Z';
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

/** When summer time ends an hour is repeated, and a time with no offset means the first. */
function isRepeatedTime(time: number): boolean {
  const date = new Date(time);
  return date.setHours(date.getHours()) !== time;
}

/** The local day and time, which read back as the same date. The time is left out at midnight. */
export function formatDate(time: number | null): string {
  if (time === null) return 'Invalid Date';
  const local = localIso(time);
  if (local === undefined) return new Date(time).toISOString();
  const text = local.replace('T', ' ').replace(/\.000$/, '');
  return isRepeatedTime(time) ? text + offsetText(time) : text.replace(/ 00:00:00$/, '');
}

/** ISO 8601 with the local offset, so that it names both the local day and the instant. */
export function formatIsoDate(time: number | null): string {
  if (time === null) return 'Invalid Date';
  const local = localIso(time);
  return local === undefined ? new Date(time).toISOString() : local + offsetText(time);
}

/** JavaScript would take a day with no time for UTC, so midnight is added. */
export function parseLocalDate(iso: string): Date {
  return new Date(iso.includes('T') ? iso : `${iso}T00:00:00`);
}
