const countFormat = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return countFormat.format(count);
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

const looksLikeOtherValue =
  /^(?:[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+|n)?|Infinity)|NaN|true|false|null|undefined|\d{4}-\d\d-\d\d(?: [\d:.]+| UTC)?)$/;
const hasInvisibleCharacters = /^\s|\s$|[^\P{Cc}\n\t]|^\p{Cf}+$/u;

/** Text goes without quotes, unless it could then be taken for something else. */
export function needsQuotes(text: string): boolean {
  if (text === '' || hasInvisibleCharacters.test(text) || /^".*"$/s.test(text)) return true;
  return text.length < 400 && looksLikeOtherValue.test(text);
}

/** A date whose UTC fields read as the local clock does at `time`. */
export function wallClock(time: number): Date {
  const date = new Date(time);
  const local = new Date(time);
  local.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  local.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return local;
}

/** A date in local time, or only its day when it stands at midnight, locally or in UTC. */
export function formatDate(time: number | null): string {
  if (time === null) return 'Invalid Date';
  const date = new Date(time);
  const local = wallClock(time);
  if (Number.isNaN(local.getTime())) return date.toISOString();

  const midnight = '00:00:00.000Z';
  const [day, clock] = local.toISOString().split('T');
  const [utcDay, utcClock] = date.toISOString().split('T');
  if (clock === midnight) return day;
  if (utcClock === midnight) return `${utcDay} UTC`;
  return `${day} ${clock.replace(/(\.000)?Z$/, '')}`;
}
