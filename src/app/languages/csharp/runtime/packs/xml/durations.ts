// A `TimeSpan` as XML Schema spells it, such as P1DT2H30M.
import { ticksPerSecond } from '../../library/dates/calendar.ts';
import { TimeSpan } from '../../library/dates/time-span.ts';

const second = BigInt(ticksPerSecond);
const [minute, hour, day] = [60n * second, 3600n * second, 86_400n * second];

export function durationText({ Ticks }: TimeSpan): string {
  const ticks = Ticks < 0n ? -Ticks : Ticks;
  const part = (count: bigint, unit: string): string => (count > 0n ? `${count}${unit}` : '');
  const fraction = `.${String(ticks % second).padStart(7, '0')}`.replace(/\.?0*$/, '');
  const seconds =
    ticks % minute > 0n || ticks === 0n ? `${(ticks % minute) / second}${fraction}S` : '';
  const time = part((ticks % day) / hour, 'H') + part((ticks % hour) / minute, 'M') + seconds;
  return `${Ticks < 0n ? '-' : ''}P${part(ticks / day, 'D')}${time && `T${time}`}`;
}

const duration =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d*))?S)?)?$/;

/** As in .NET, a year has 365 days and a month 30. */
export function readDuration(text: string): TimeSpan | undefined {
  const found = duration.exec(text.trim());
  if (!found) return undefined;
  const [years, months, days, hours, minutes, seconds] = found
    .slice(2, 8)
    .map(digits => BigInt(digits ?? 0));
  const fraction = BigInt((found[8] ?? '').padEnd(7, '0').slice(0, 7));
  const allDays = (years + months / 12n) * 365n + (months % 12n) * 30n + days;
  const ticks = allDays * day + hours * hour + minutes * minute + seconds * second + fraction;
  return TimeSpan.of(found[1] ? -ticks : ticks);
}
