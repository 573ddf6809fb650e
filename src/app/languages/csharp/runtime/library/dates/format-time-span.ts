import type { FormatProvider } from '../../core/type-spec.ts';
import { numberSettingsOf } from '../globalization/culture.ts';
import { badFormat, fractionText, pad, partsOf } from './patterns.ts';

export function formatTimeSpan(
  ticks: bigint,
  format: string | null,
  provider: FormatProvider,
): string {
  const sign = ticks < 0n ? '-' : '';
  const size = ticks < 0n ? -ticks : ticks;
  const fraction = Number(size % 10_000_000n);
  const seconds = Number(size / 10_000_000n);
  const fields: Record<string, number> = {
    d: Math.floor(seconds / 86_400),
    h: Math.floor(seconds / 3600) % 24,
    m: Math.floor(seconds / 60) % 60,
    s: seconds % 60,
  };
  const { d: days, h: hours } = fields;
  const rest = `:${pad(fields.m, 2)}:${pad(fields.s, 2)}`;
  const point = (): string => numberSettingsOf(provider).NumberDecimalSeparator;

  switch (format || 'c') {
    case 'c':
    case 't':
    case 'T':
      return `${sign}${days ? `${days}.` : ''}${pad(hours, 2)}${rest}${fraction ? `.${pad(fraction, 7)}` : ''}`;
    case 'g':
      return `${sign}${days ? `${days}:` : ''}${hours}${rest}${fraction ? point() + fractionText(fraction, 'F', 7) : ''}`;
    case 'G':
      return `${sign}${days}:${pad(hours, 2)}${rest}${point()}${pad(fraction, 7)}`;
  }
  if (format?.length === 1) throw badFormat();

  const texts = partsOf(format as string).map(part => {
    if (part.kind === 'text') {
      if (part.isQuoted) return part.text;
      throw badFormat();
    }
    const { letter, count } = part;
    if (letter === 'f' || letter === 'F') return fractionText(fraction, letter, count);
    if (!(letter in fields) || count > (letter === 'd' ? 8 : 2)) throw badFormat();
    return pad(fields[letter], count);
  });
  return texts.join('');
}
