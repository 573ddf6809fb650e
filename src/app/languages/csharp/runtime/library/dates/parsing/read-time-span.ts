import { unsupported } from '../../../core/failures.ts';
import type { FormatProvider } from '../../../core/type-spec.ts';
import { numberSettingsOf } from '../../globalization/culture.ts';
import { fractionTicks, partsOf } from '../patterns.ts';
import { TimeSpan } from '../time-span.ts';
import { Failure, unrecognized } from './reading.ts';

/** Digits, under the letters that a custom format has for them. */
type Parts = Partial<Record<string, string>>;

function spanOf(
  text: string,
  { sign, d = '0', h = '0', m = '0', s = '0', f = '' }: Parts,
): TimeSpan | Failure {
  const [hours, minutes, seconds] = [h, m, s].map(Number);
  const wholeSeconds =
    BigInt(d) * 86_400n + BigInt(Math.min(hours * 3600 + minutes * 60 + seconds, 1e6));
  const size = wholeSeconds * 10_000_000n + BigInt(fractionTicks(f));
  if (f.length > 7 && f[0] === '0')
    throw unsupported('reading a TimeSpan with more than seven decimals');
  if (
    hours < 24 &&
    minutes < 60 &&
    seconds < 60 &&
    f.length <= 7 &&
    size < 2n ** 63n + (sign ? 1n : 0n)
  ) {
    return TimeSpan.of(sign ? -size : size);
  }
  return new Failure(
    `The TimeSpan string '${text}' could not be parsed because at least one of the numeric components is out of range or contains too many digits.`,
    'OverflowException',
  );
}

const spellings = [
  /^(?<sign>-)?(?<d>\d+)$/,
  /^(?<sign>-)?(?:(?<d>\d+)\.)?(?<h>\d+):(?<m>\d+)(?::(?=.)(?<s>\d+)?(?:\.(?<f>\d+))?)?$/,
  /^(?<sign>-)?(?<d>\d+):(?<h>\d+):(?<m>\d+):(?<s>\d+)(?:\.(?<f>\d+))?$/,
];

export function readTimeSpan(text: string, provider: FormatProvider): TimeSpan | Failure {
  const point = numberSettingsOf(provider).NumberDecimalSeparator;
  const plain = text
    .trim()
    .replace(/(?<=:\d+:\d*)\D(?=\d+$)/, mark => (mark === point ? '.' : mark));
  const parts = spellings.map(spelling => spelling.exec(plain)?.groups).find(Boolean);
  if (!parts) return unrecognized(text, 'TimeSpan');
  const { sign, d, h, m, s, f } = parts;
  // Three numbers that cannot start with hours start with days.
  const startsWithDays = Number(h) > 23 && s && !d && !f;
  return spanOf(text, startsWithDays ? { sign, d: h, h: m, m: s } : parts);
}

export function readExactTimeSpan(text: string, format: string): TimeSpan | Failure {
  if (format.length < 2) throw unsupported('TimeSpan.ParseExact with a standard format');
  const mismatch = new Failure('Input string was not in a correct format.');
  const parts: Parts = {};
  let rest = text;
  for (const part of partsOf(format)) {
    let found: string | undefined;
    if (part.kind === 'text')
      found = part.isQuoted && rest.startsWith(part.text) ? part.text : undefined;
    else {
      const { letter, count } = part;
      const most = count === 1 && 'dhms'.includes(letter) ? (letter === 'd' ? 8 : 2) : count;
      const key = letter === 'F' ? 'f' : letter;
      if (!'dhmsf'.includes(key) || key in parts) return mismatch;
      found = parts[key] = new RegExp(`^\\d{${letter === 'F' ? 0 : count},${most}}`).exec(
        rest,
      )?.[0];
    }
    if (found === undefined) return mismatch;
    rest = rest.slice(found.length);
  }
  return rest === '' ? spanOf(text, parts) : unrecognized(text, 'TimeSpan');
}
