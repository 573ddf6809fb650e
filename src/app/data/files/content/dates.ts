/**
 * A date with a zone is ISO text in UTC. One without is a number: the date and time as written,
 * in milliseconds as if they were UTC. It becomes local when a run unpacks it.
 */
export type PackedDate = number | string;

/** A date without a zone is local, so that `getMonth()` gives what the file says, anywhere. */
export function unpackDate(packed: PackedDate): Date {
  if (typeof packed === 'string') return new Date(packed);
  const clock = new Date(packed);
  const year = clock.getUTCFullYear();
  const date = new Date(
    year,
    clock.getUTCMonth(),
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCMinutes(),
    clock.getUTCSeconds(),
    clock.getUTCMilliseconds(),
  );
  // The constructor takes the year 1, which is .NET's DateTime.MinValue, for 1901.
  if (year < 100) date.setFullYear(year);
  return date;
}

const msPerHour = 3_600_000;

/** Whether the local clocks jump over this time of day, as summer time begins. */
export function isSkippedTime(packed: PackedDate): boolean {
  if (typeof packed === 'string') return false;
  // Clocks are put forward at night. A day that starts late is still the same day.
  const hours = (((packed / msPerHour) % 24) + 24) % 24;
  if (hours === 0 || (hours >= 4 && hours < 23)) return false;
  return unpackDate(packed).getHours() !== Math.floor(hours);
}
