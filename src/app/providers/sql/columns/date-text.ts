// Dates as the text that SQLite files hold.
import { unpackDate } from '../../../data/files/content/dates.ts';
import { type DateOrder, parseDate } from '../../../data/files/parse-date.ts';
import type { DateSpelling } from '../../../data/files/table-schema.ts';
import type { SqlValue } from '../values.ts';

/** The zone of a time whose text names none. */
export type Zone = 'local' | 'utc';

/** Reads a date as a CSV file's is read. Null if the value is no date. */
export function readDate(value: SqlValue, zone: Zone, order?: DateOrder): Date | null {
  const packed = typeof value === 'string' ? parseDate(value.trim(), order) : undefined;
  if (packed === undefined) return null;
  return zone === 'utc' ? new Date(packed) : unpackDate(packed);
}

/** What a local clock shows at this date, as if that were a time in UTC. */
function localClock(date: Date): Date {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock;
}

/** As in `+01:00`. Undefined for an offset with seconds, which zones had before about 1900. */
function offsetText(milliseconds: number): string | undefined {
  if (milliseconds % 60_000 !== 0) return undefined;
  const time = new Date(Math.abs(milliseconds)).toISOString().slice(11, 16);
  return (milliseconds < 0 ? '-' : '+') + time;
}

export function writeDate(date: Date, zone: Zone, spelling: DateSpelling = 'space'): string {
  const clock = zone === 'utc' ? date : localClock(date);
  const [day, time] = clock
    .toISOString()
    .replace(/(\.000)?Z$/, '')
    .split('T');
  switch (spelling) {
    case 'iso':
      return date.toISOString();
    case 'offset': {
      const offset = offsetText(+clock - +date);
      return offset ? `${day} ${time}${offset}` : date.toISOString();
    }
    case 'letter-t':
      return `${day}T${time}`;
    case 'space':
      return `${day} ${time}`;
    case 'day':
      // A time of day is kept, or the date would come back changed.
      return readDate(day, zone)?.getTime() === +date ? day : `${day} ${time}`;
  }
}
